// What Windows has in place of OpenGL where no graphics driver is installed: version 1.1, with nothing beyond it.

typedef void *(*Function)();

__declspec(dllexport) Function wglGetProcAddress(const char *name) { return 0; }

__declspec(dllexport) const char *glGetString(unsigned name) { return "1.1.0"; }

__declspec(dllexport) void glGetIntegerv(unsigned name, int *value) { *value = 0; }

__declspec(dllexport) void *wglCreateContext(void *device) { return (void *)1; }

__declspec(dllexport) int wglDeleteContext(void *context) { return 1; }

__declspec(dllexport) int wglMakeCurrent(void *device, void *context) { return 1; }

__declspec(dllexport) int wglShareLists(void *first, void *second) { return 1; }
