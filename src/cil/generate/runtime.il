// What every compiled program may call. A listing holds only the parts that it uses.
// A comment such as `@copy` stands for the message `cil_runtime_copy`.
.assembly runtime {}

// @class
.class Runtime {
  // @start
  .method static void Start() {
    call void Runtime::UseUtf8()
    ldnull
    ldftn void Runtime::Run()
    newobj instance void [mscorlib]System.Threading.ThreadStart::.ctor(object, native int)
    ldc.i4 268435456  // 256 MiB
    newobj instance void [mscorlib]System.Threading.Thread::.ctor(class [mscorlib]System.Threading.ThreadStart, int32)
    callvirt instance void [mscorlib]System.Threading.Thread::Start()
    ret
  }

  .method static void UseUtf8() {
    newobj instance void [mscorlib]System.Text.UTF8Encoding::.ctor()
    dup
    call void [mscorlib]System.Console::set_InputEncoding(class [mscorlib]System.Text.Encoding)
    call void [mscorlib]System.Console::set_OutputEncoding(class [mscorlib]System.Text.Encoding)
    ret
  }

  // @run
  .method static void Run() {
    .try {
      call void Program::Main()
      leave Done
    } catch [mscorlib]System.DivideByZeroException {
      pop
      ldstr "division-by-zero"
      call void Runtime::Fail(string)
      leave Done
    } catch [mscorlib]System.OverflowException {
      pop
      ldstr "overflow"
      call void Runtime::Fail(string)
      leave Done
    } catch [mscorlib]System.IndexOutOfRangeException {
      pop
      ldstr "index"
      call void Runtime::Fail(string)
      leave Done
    } catch [mscorlib]System.NullReferenceException {
      pop
      ldstr "nil"
      call void Runtime::Fail(string)
      leave Done
    } catch [mscorlib]System.FormatException {
      pop
      ldstr "input"
      call void Runtime::Fail(string)
      leave Done
    } catch [mscorlib]System.StackOverflowException {
      pop
      ldstr "limit"
      call void Runtime::Fail(string)
      leave Done
    }
  Done:
    ret
  }

  .method static void Fail(string kind) {
    call class [mscorlib]System.IO.TextWriter [mscorlib]System.Console::get_Error()
    ldarg kind
    callvirt instance void [mscorlib]System.IO.TextWriter::WriteLine(string)
    ldc.i4 1
    call void [mscorlib]System.Environment::Exit(int32)
    ret
  }

  // @text
  .method static string Text(bool truth) {
    ldarg truth
    brfalse No
    ldstr "true"
    ret
  No:
    ldstr "false"
    ret
  }

  // @copy
  .method static object Copy(object original) {
    .locals init (object[] copy, int32 i)
    ldarg original
    isinst object[]
    brtrue Aggregate
    ldarg original
    ret
  Aggregate:
    ldarg original
    castclass object[]
    callvirt instance object [mscorlib]System.Array::Clone()
    castclass object[]
    stloc copy
  Next:
    ldloc i
    ldloc copy
    ldlen
    conv.i4
    bge Done
    ldloc copy
    ldloc i
    ldloc copy
    ldloc i
    ldelem.ref
    call object Runtime::Copy(object)
    stelem.ref
    ldloc i
    ldc.i4 1
    add
    stloc i
    br Next
  Done:
    ldloc copy
    ret
  }

  // @assign
  .method static void Assign(object[] target, object[] source) {
    .locals init (int32 i, object part)
  Next:
    ldloc i
    ldarg source
    ldlen
    conv.i4
    bge Done
    ldarg source
    ldloc i
    ldelem.ref
    stloc part
    ldloc part
    isinst object[]
    brtrue Aggregate
    ldarg target
    ldloc i
    ldloc part
    stelem.ref
    br Advance
  Aggregate:
    ldarg target
    ldloc i
    ldelem.ref
    castclass object[]
    ldloc part
    castclass object[]
    call void Runtime::Assign(object[], object[])
  Advance:
    ldloc i
    ldc.i4 1
    add
    stloc i
    br Next
  Done:
    ret
  }

  // @assign_flat
  .method static void AssignFlat(object[] target, object[] source) {
    ldarg source
    ldc.i4 0
    ldarg target
    ldc.i4 0
    ldarg source
    ldlen
    conv.i4
    call void [mscorlib]System.Array::Copy(class [mscorlib]System.Array, int32, class [mscorlib]System.Array, int32, int32)
    ret
  }

  // @fill_flat
  .method static object[] FillFlat(int32 length, object element) {
    .locals init (object[] filled, int32 done, int32 more)
    ldarg length
    newarr object
    dup
    stloc filled
    ldc.i4 0
    ldarg element
    stelem.ref
    ldc.i4 1
    stloc done
  Next:
    ldloc done
    ldarg length
    ldloc done
    sub
    call int32 [mscorlib]System.Math::Min(int32, int32)
    dup
    stloc more
    brfalse Done
    ldloc filled
    ldc.i4 0
    ldloc filled
    ldloc done
    ldloc more
    call void [mscorlib]System.Array::Copy(class [mscorlib]System.Array, int32, class [mscorlib]System.Array, int32, int32)
    ldloc done
    ldloc more
    add
    stloc done
    br Next
  Done:
    ldloc filled
    ret
  }

  // @fill
  .method static object[] Fill(int32 length, object element) {
    .locals init (object[] filled)
    ldarg length
    newarr object
    stloc filled
  Next:
    ldloc filled
    ldarg length
    ldc.i4 1
    sub
    dup
    starg length
    ldarg element
    ldarg length
    brfalse First
    call object Runtime::Copy(object)
    stelem.ref
    br Next
  First:
    stelem.ref
    ldloc filled
    ret
  }
}

// @reader
.class Reader {
  .field static string[] words
  .field static int32 taken

  .method static string ReadString() {
    .locals init (string word)
  Next:
    ldsfld string[] Reader::words
    brfalse NextLine
    ldsfld int32 Reader::taken
    ldsfld string[] Reader::words
    ldlen
    conv.i4
    bge NextLine
    ldsfld string[] Reader::words
    ldsfld int32 Reader::taken
    ldelem.ref
    stloc word
    ldsfld int32 Reader::taken
    ldc.i4 1
    add
    stsfld int32 Reader::taken
    ldloc word
    callvirt instance int32 [mscorlib]System.String::get_Length()
    brfalse Next
    ldloc word
    ret
  NextLine:
    call string [mscorlib]System.Console::ReadLine()
    dup
    brfalse Ended
    ldnull            // @split
    callvirt instance string[] [mscorlib]System.String::Split(char[])
    stsfld string[] Reader::words
    ldc.i4 0
    stsfld int32 Reader::taken
    br Next
  Ended:
    newobj instance void [mscorlib]System.FormatException::.ctor(string)
    throw
  }

  .method static int32 ReadInteger() {
    .locals init (string word, int32 number)
    call string Reader::ReadString()
    stloc word
    .try {
      ldloc word
      call int32 [mscorlib]System.Int32::Parse(string)
      stloc number
      leave Done
    } catch [mscorlib]System.SystemException {
      pop
      ldloc word
      newobj instance void [mscorlib]System.FormatException::.ctor(string)
      throw
    }
  Done:
    ldloc number
    ret
  }

  .method static bool ReadBool() {
    .locals init (string word)
    call string Reader::ReadString()
    stloc word
    ldloc word
    ldstr "true"
    call bool [mscorlib]System.String::op_Equality(string, string)
    dup
    ldloc word
    ldstr "false"
    call bool [mscorlib]System.String::op_Equality(string, string)
    beq Neither
    ret
  Neither:
    pop
    ldloc word
    newobj instance void [mscorlib]System.FormatException::.ctor(string)
    throw
  }

  // @drop_line
  .method static void DropLine() {
    ldsfld string[] Reader::words
    brtrue Started
    call string [mscorlib]System.Console::ReadLine()
    pop
  Started:
    ldnull
    stsfld string[] Reader::words
    ret
  }
}
