// The parts of the subset that compiled code does not use, as a C# compiler would spell them.
.assembly extern mscorlib { .ver 4:0:0:0 }
.assembly tour { }
.module tour.exe

.class public auto ansi beforefieldinit Animal extends [mscorlib]System.Object {
  .field public int32 legs
  .method public hidebysig specialname rtspecialname instance void .ctor() cil managed {
    ldarg.0
    call instance void [mscorlib]System.Object::.ctor()
    ret
  }
  .method public hidebysig newslot virtual instance string Sound() cil managed { ldstr "?" ret }
  .method public hidebysig newslot virtual instance string Name() cil managed { ldstr "animal" ret }
}

.class public Dog extends Animal {
  .field public int32 tricks
  .method public instance void .ctor() { ldarg.0 call instance void Animal::.ctor() ret }
  .method public virtual instance string Sound() { ldstr "wo" + "of\041" ret }
  .method public newslot virtual instance string Name() { ldstr "dog" ret }
}

.method static void Show(int32 n) {
  ldarg.s n
  call void [mscorlib]System.Console::WriteLine(int32)
  ret
}

.method static void Main(string[] arguments) cil managed {
  .entrypoint
  .maxstack 4
  .locals init ([0] class Dog rex, [1] int32[] numbers)
  newobj instance void Dog::.ctor()
  stloc.0
  ldloc.0 ldc.i4.4 stfld int32 Animal::legs
  ldloc.0 ldc.i4.s -9 stfld int32 Dog::tricks
  ldloc.0 ldfld int32 Animal::legs call void Show(int32)
  ldloc.0 callvirt instance string Animal::Sound() call void [mscorlib]System.Console::WriteLine(string)
  ldloc.0 callvirt instance string Animal::Name() call void [mscorlib]System.Console::WriteLine(string)

  ldc.i4.3 newarr [mscorlib]System.Int32 stloc.s numbers
  ldloc.1 ldc.i4.2 ldc.i4 0xFFFFFFF0 stelem.i4
  ldloc.1 ldc.i4.2 ldelem.i4 ldc.i4.2 shr call void Show(int32)
  ldc.i4.m1 ldc.i4.s 28 shr.un call void Show(int32)
  ldc.i4.5 ldc.i4.1 shl ldc.i4.3 xor not call void Show(int32)
  ldc.i4.m1 ldc.i4.1 clt.un call void Show(int32)
  ldloc.0 ldnull cgt.un call void [mscorlib]System.Console::WriteLine(bool)
  ldc.i4.7 box [mscorlib]System.Int32 unbox [mscorlib]System.Int32 ldobj int32 call void Show(int32)
  ldc.i4.8 box int32 call void [mscorlib]System.Console::WriteLine(object)

  .try {
    ldloc.0 unbox.any int32 pop
    leave.s Done
  } catch [mscorlib]System.ArithmeticException {
    pop leave.s Done
  } catch [mscorlib]System.InvalidCastException {
    pop ldstr "no box" call void [mscorlib]System.Console::WriteLine(string)
    leave.s Done
  }
Done:
  ldc.i4.1 ldc.i4.2 bge.s Out
  ldarg.0 ldlen conv.i4 call void Show(int32)
Out:
  ret
}
