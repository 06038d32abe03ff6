//! What the CPU is wired to.

/// The length of each kind of machine cycle, before any wait states that the bus adds.
pub mod t_states {
    /// [`Bus::fetch`](crate::Bus::fetch).
    pub const FETCH: u64 = 4;
    /// [`Bus::read`](crate::Bus::read) and [`Bus::write`](crate::Bus::write).
    pub const MEMORY: u64 = 3;
    /// [`Bus::input`](crate::Bus::input) and [`Bus::output`](crate::Bus::output).
    pub const PORT: u64 = 4;
    /// [`Bus::acknowledge`](crate::Bus::acknowledge).
    pub const ACKNOWLEDGE: u64 = 6;
}

/// Memory, ports, the interrupt lines and the clock.
///
/// The CPU makes one call for each machine cycle, in the order of the real chip. The bus keeps
/// time: it adds the cycle's length from [`t_states`], and more for wait states.
pub trait Bus {
    /// An M1 cycle: read an opcode at `address`, then refresh the row at `refresh`, which is I
    /// and R before this fetch increments it.
    ///
    /// A halted CPU keeps fetching from the address after the HALT, and an NMI begins with a
    /// fetch. Both ignore the byte.
    fn fetch(&mut self, address: u16, refresh: u16) -> u8;

    /// Reads an operand or data.
    fn read(&mut self, address: u16) -> u8;

    /// Writes memory.
    fn write(&mut self, address: u16, value: u8);

    /// Reads a port.
    fn input(&mut self, port: u16) -> u8;

    /// Writes a port.
    fn output(&mut self, port: u16, value: u8);

    /// The CPU works inside for `t_states`, with `address` left on the pins. WAIT has no effect.
    fn idle(&mut self, address: u16, t_states: u8);

    /// The M1 cycle that accepts a maskable interrupt. Returns the byte on the data bus: an
    /// opcode in mode 0, the low half of a vector's address in mode 2.
    ///
    /// The default suits a bus with pull-up resistors.
    fn acknowledge(&mut self, address: u16, refresh: u16) -> u8 {
        self.idle(address, 4);
        self.idle(refresh, 2);
        0xFF
    }

    /// Whether INT was low in the last T-state of the instruction that has just ended. Asked
    /// only when the CPU could accept it.
    #[inline]
    fn int(&mut self) -> bool {
        false
    }

    /// Whether NMI has fallen since this last returned true. Asked between instructions.
    #[inline]
    fn take_nmi(&mut self) -> bool {
        false
    }

    /// The HALT pin changes: true at the end of a HALT instruction, false just before the first
    /// cycle of the interrupt that ends it.
    #[inline]
    fn set_halted(&mut self, _halted: bool) {}
}

/// 64K of RAM and a clock, with no wait states and nothing on the ports.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FlatBus {
    /// The whole address space.
    pub memory: [u8; 0x10000],
    /// Time so far.
    pub t_states: u64,
}

impl FlatBus {
    /// Zeroed memory at time 0.
    pub const fn new() -> Self {
        Self {
            memory: [0; 0x10000],
            t_states: 0,
        }
    }
}

impl Default for FlatBus {
    fn default() -> Self {
        Self::new()
    }
}

impl Bus for FlatBus {
    #[inline]
    fn fetch(&mut self, address: u16, _refresh: u16) -> u8 {
        self.t_states += t_states::FETCH;
        self.memory[usize::from(address)]
    }

    #[inline]
    fn read(&mut self, address: u16) -> u8 {
        self.t_states += t_states::MEMORY;
        self.memory[usize::from(address)]
    }

    #[inline]
    fn write(&mut self, address: u16, value: u8) {
        self.t_states += t_states::MEMORY;
        self.memory[usize::from(address)] = value;
    }

    #[inline]
    fn input(&mut self, _port: u16) -> u8 {
        self.t_states += t_states::PORT;
        0xFF
    }

    #[inline]
    fn output(&mut self, _port: u16, _value: u8) {
        self.t_states += t_states::PORT;
    }

    #[inline]
    fn idle(&mut self, _address: u16, t_states: u8) {
        self.t_states += u64::from(t_states);
    }
}
