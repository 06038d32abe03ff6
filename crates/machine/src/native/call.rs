//! The ports that the native ROM writes to. `asm/ports.asm` names them and gives their arguments.

macro_rules! calls {
    ($name:ident { $($call:ident = $port:literal,)+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum $name {
            $($call,)+
        }

        impl $name {
            pub(super) fn at(port: u8) -> Option<Self> {
                match port {
                    $($port => Some(Self::$call),)+
                    _ => None,
                }
            }
        }
    };
}

calls!(ConsoleCall {
    Write = 0x10,
    ReadKey = 0x11,
    Inkey = 0x12,
    Escape = 0x13,
    EditLine = 0x14,
    InsertKey = 0x15,
    FlushKeys = 0x16,
    DefineKey = 0x17,
});

calls!(ClockCall {
    GetTime = 0x18,
    SetTime = 0x19,
    GetDate = 0x1A,
    SetDate = 0x1B,
    RandomSeed = 0x1C,
});

calls!(RunCall {
    Startup = 0x20,
    ProgramStarted = 0x21,
    ErrorUntrapped = 0x22,
    ProgramEnded = 0x23,
    Quit = 0x24,
});

calls!(FileCall {
    Open = 0x30,
    Close = 0x31,
    GetByte = 0x32,
    PutByte = 0x33,
    AtEnd = 0x34,
    GetPointer = 0x35,
    SetPointer = 0x36,
    GetLength = 0x37,
    Delete = 0x38,
    Rename = 0x39,
    ListFiles = 0x3A,
    Dump = 0x3B,
    ErrorText = 0x3C,
    SetLength = 0x3D,
});

// The value of A for `FileCall::Open`.
calls!(OpenMode {
    Read = 0,
    Create = 1,
    Update = 2,
    Program = 3,
    Replacement = 4,
});
