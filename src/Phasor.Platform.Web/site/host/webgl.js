// The functions that WebGLImports.cs calls. Objects cross as numbers, and arrays as addresses in .NET's memory.

/** WebGL's objects by number. Number 0 is none. */
class Handles {
  /** @type {any[]} */
  #objects = [null];

  /** @type {number[]} */
  #free = [];

  /** @param {unknown} object */
  add(object) {
    const handle = this.#free.pop() ?? this.#objects.length;
    this.#objects[handle] = object;
    return handle;
  }

  /** @param {number} handle */
  get(handle) {
    return this.#objects[handle] ?? null;
  }

  /** @param {number} handle */
  remove(handle) {
    const object = this.get(handle);
    if (handle > 0) {
      this.#objects[handle] = null;
      this.#free.push(handle);
    }
    return object;
  }
}

/** @typedef {Record<string, (...numbers: number[]) => unknown>} NumberFunctions */

/**
 * @param {WebGL2RenderingContext} gl
 * @param {import('./dotnet.js').Runtime} runtime
 */
export function bindWebGL(gl, runtime) {
  const handles = new Handles();
  return {
    ...stateFunctions(gl),
    ...bufferFunctions(gl, runtime, handles),
    ...textureFunctions(gl, runtime, handles),
    ...programFunctions(gl, handles),
    ...uniformFunctions(gl, runtime, handles),
    hasExtension: (/** @type {string} */ name) => gl.getExtension(name) !== null,
  };
}

/**
 * @param {WebGL2RenderingContext} gl
 * @returns {NumberFunctions}
 */
function stateFunctions(gl) {
  return {
    isContextLost: () => gl.isContextLost(),
    getInteger: name => gl.getParameter(name) ?? 0,
    getString: name => gl.getParameter(name) ?? '',
    finish: () => gl.finish(),
    enable: capability => gl.enable(capability),
    disable: capability => gl.disable(capability),
    viewport: (x, y, width, height) => gl.viewport(x, y, width, height),
    scissor: (x, y, width, height) => gl.scissor(x, y, width, height),
    blendFuncSeparate: (source, target, sourceAlpha, targetAlpha) => gl.blendFuncSeparate(source, target, sourceAlpha, targetAlpha),
    blendEquationSeparate: (color, alpha) => gl.blendEquationSeparate(color, alpha),
    clear(red, green, blue, alpha) {
      gl.clearColor(red, green, blue, alpha);
      gl.clear(gl.COLOR_BUFFER_BIT);
    },
    drawArrays: (mode, count) => gl.drawArrays(mode, 0, count),
    drawArraysInstanced: (mode, count, instances) => gl.drawArraysInstanced(mode, 0, count, instances),
    drawElements: (count, offset) => gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_INT, offset),
  };
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {import('./dotnet.js').Runtime} runtime
 * @param {Handles} handles
 * @returns {NumberFunctions}
 */
function bufferFunctions(gl, runtime, handles) {
  return {
    createBuffer: () => handles.add(gl.createBuffer()),
    deleteBuffer: buffer => gl.deleteBuffer(handles.remove(buffer)),
    bindBuffer: (target, buffer) => gl.bindBuffer(target, handles.get(buffer)),

    // To WebGL, a length of 0 means all that follows.
    bufferData: (target, address, size, usage) => address && size
      ? gl.bufferData(target, runtime.localHeapViewU8(), usage, address >>> 0, size)
      : gl.bufferData(target, size, usage),
    streamVertices: (offset, address, size) => gl.bufferSubData(gl.ARRAY_BUFFER, offset, runtime.localHeapViewU8(), address >>> 0, size),
    createVertexArray: () => handles.add(gl.createVertexArray()),
    deleteVertexArray: array => gl.deleteVertexArray(handles.remove(array)),
    bindVertexArray: array => gl.bindVertexArray(handles.get(array)),
    vertexAttribPointer: (location, size, type, normalized, stride, offset) =>
      gl.vertexAttribPointer(location, size, type, Boolean(normalized), stride, offset),
    vertexAttribIPointer: (location, size, type, stride, offset) => gl.vertexAttribIPointer(location, size, type, stride, offset),
    vertexAttribDivisor: (location, divisor) => gl.vertexAttribDivisor(location, divisor),
    enableVertexAttribArray: location => gl.enableVertexAttribArray(location),
    disableVertexAttribArray: location => gl.disableVertexAttribArray(location),
  };
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {import('./dotnet.js').Runtime} runtime
 * @param {Handles} handles
 * @returns {NumberFunctions}
 */
function textureFunctions(gl, runtime, handles) {
  const { TEXTURE_2D, RGBA, RGBA8, UNSIGNED_BYTE } = gl;
  return {
    createTexture: () => handles.add(gl.createTexture()),
    deleteTexture: texture => gl.deleteTexture(handles.remove(texture)),
    bindTexture(unit, texture) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(TEXTURE_2D, handles.get(texture));
    },
    texParameter: (name, value) => gl.texParameteri(TEXTURE_2D, name, value),
    texImage2D: (level, width, height, address) => address
      ? gl.texImage2D(TEXTURE_2D, level, RGBA8, width, height, 0, RGBA, UNSIGNED_BYTE, runtime.localHeapViewU8(), address >>> 0)
      : gl.texImage2D(TEXTURE_2D, level, RGBA8, width, height, 0, RGBA, UNSIGNED_BYTE, null),
    texSubImage2D: (x, y, width, height, address) =>
      gl.texSubImage2D(TEXTURE_2D, 0, x, y, width, height, RGBA, UNSIGNED_BYTE, runtime.localHeapViewU8(), address >>> 0),
    copyTexSubImage2D: (x, y, width, height) => gl.copyTexSubImage2D(TEXTURE_2D, 0, x, y, x, y, width, height),
    createFramebuffer: () => handles.add(gl.createFramebuffer()),
    deleteFramebuffer: framebuffer => gl.deleteFramebuffer(handles.remove(framebuffer)),
    bindFramebuffer: (target, framebuffer) => gl.bindFramebuffer(target, handles.get(framebuffer)),
    framebufferTexture2D: texture => gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, TEXTURE_2D, handles.get(texture), 0),
    readPixels: (x, y, width, height, address) =>
      gl.readPixels(x, y, width, height, RGBA, UNSIGNED_BYTE, runtime.localHeapViewU8(), address >>> 0),
  };
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {Handles} handles
 */
function programFunctions(gl, handles) {
  /** The handles of each program's uniforms, which go with it. @type {Map<number, number[]>} */
  const uniforms = new Map();

  return {
    createProgram() {
      const program = handles.add(gl.createProgram());
      uniforms.set(program, []);
      return program;
    },

    /** @param {number} program */
    deleteProgram(program) {
      uniforms.get(program)?.forEach(location => handles.remove(location));
      uniforms.delete(program);
      gl.deleteProgram(handles.remove(program));
    },

    /** @type {(program: number, type: number, source: string) => string | null} */
    compileShader(program, type, source) {
      const shader = gl.createShader(type);
      if (!shader || gl.isContextLost()) {
        return 'The context is lost.';
      }

      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(handles.get(program), shader);
      const log = gl.getShaderParameter(shader, gl.COMPILE_STATUS) ? null : gl.getShaderInfoLog(shader) ?? '';
      gl.deleteShader(shader); // It lives on until the program goes.
      return log?.replaceAll('\0', '') ?? null;
    },

    /** @type {(program: number, location: number, name: string) => void} */
    bindAttribLocation: (program, location, name) => gl.bindAttribLocation(handles.get(program), location, name),

    /** @param {number} handle */
    linkProgram(handle) {
      const program = handles.get(handle);
      gl.linkProgram(program);
      return gl.getProgramParameter(program, gl.LINK_STATUS) ? null : gl.getProgramInfoLog(program) ?? '';
    },

    /** @param {number} program */
    useProgram: program => gl.useProgram(handles.get(program)),

    /** @type {(program: number, name: string) => number} */
    getUniformLocation(program, name) {
      const location = gl.getUniformLocation(handles.get(program), name);
      if (!location) {
        return -1;
      }

      const handle = handles.add(location);
      uniforms.get(program)?.push(handle);
      return handle;
    },
  };
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {import('./dotnet.js').Runtime} runtime
 * @param {Handles} handles
 * @returns {NumberFunctions}
 */
function uniformFunctions(gl, runtime, handles) {
  const floats = [gl.uniform1fv, gl.uniform2fv, gl.uniform3fv, gl.uniform4fv];
  const ints = [gl.uniform1iv, gl.uniform2iv, gl.uniform3iv, gl.uniform4iv];
  const unsigned = [gl.uniform1uiv, gl.uniform2uiv, gl.uniform3uiv, gl.uniform4uiv];
  const matrices = new Map([[4, gl.uniformMatrix2fv], [6, gl.uniformMatrix3x2fv], [9, gl.uniformMatrix3fv], [16, gl.uniformMatrix4fv]]);

  // A count of 0 would mean the rest of the memory.
  return {
    uniformFloats: (location, components, address, count) =>
      count && floats[components - 1].call(gl, handles.get(location), runtime.localHeapViewF32(), address >>> 2, count),
    uniformInts: (location, components, address, count) =>
      count && ints[components - 1].call(gl, handles.get(location), runtime.localHeapViewI32(), address >>> 2, count),
    uniformUnsigned: (location, components, address, count) =>
      count && unsigned[components - 1].call(gl, handles.get(location), runtime.localHeapViewU32(), address >>> 2, count),
    uniformMatrix: (location, components, address, count) =>
      count && matrices.get(components)?.call(gl, handles.get(location), false, runtime.localHeapViewF32(), address >>> 2, count),
  };
}
