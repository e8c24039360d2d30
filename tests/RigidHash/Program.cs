// Prints what CI compares between the JIT, other vector widths and Native AOT. The browser's probe prints the same.
foreach (string line in RigidHash.Machine.Run())
    Console.WriteLine(line);
