// The parts of .NET's runtime, and of the Emscripten file system inside it, that the host uses.

export interface Runtime {
  Module: { FS: FileSystem };
  setModuleImports(name: string, functions: object): void;
  getConfig(): { mainAssemblyName: string };
  getAssemblyExports(name: string): Promise<any>;
  runMain(assembly: string, args: string[]): Promise<number>;
  localHeapViewU8(): Uint8Array;
  localHeapViewI32(): Int32Array;
  localHeapViewU32(): Uint32Array;
  localHeapViewF32(): Float32Array;
  localHeapViewF64(): Float64Array;
}

export interface RuntimeBuilder {
  withModuleConfig(config: { out(line: string): void; err(line: string): void; onExit(code: number): void; onAbort(): void }): RuntimeBuilder;
  withEnvironmentVariable(name: string, value: string): RuntimeBuilder;
  withResourceLoader(load: (type: string, name: string, url: string) => Promise<Response> | undefined): RuntimeBuilder;
  create(): Promise<Runtime>;
}

export interface FileStream {
  path: string;
  flags: number;
  downloaded?: Uint8Array;
}

export interface FileNode {
  usedBytes: number;
  stream_ops: { read(stream: FileStream, buffer: Int8Array, offset: number, length: number, position: number): number };
}

export interface FileSystem {
  ErrnoError: new (errno: number) => Error;
  mkdirTree(path: string): void;
  create(path: string, mode: number): FileNode;
  open(path: string, flags: number | string, mode?: number): FileStream;
  rename(from: string, to: string): void;
  unlink(path: string): void;
  readFile(path: string): Uint8Array<ArrayBuffer>;
  writeFile(path: string, contents: Uint8Array): void;
  analyzePath(path: string): { exists: boolean; path: string };
}
