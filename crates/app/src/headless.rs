//! A console for tests: keys from a buffer, and text into another.

use crate::console::Piped;
use lomem_machine::Console;
use lomem_vdu::Vdu;
use std::cell::RefCell;
use std::io::{self, Cursor, Write};
use std::rc::Rc;

/// A program that prints more than this is taken to be running away.
const MOST_BYTES: usize = 16 << 20;

/// What a machine has printed.
#[derive(Clone, Default)]
pub(crate) struct Printed(Rc<RefCell<Vec<u8>>>);

impl Printed {
    /// A console that types these keys and prints here.
    pub fn console(&self, vdu: Vdu, keys: Vec<u8>) -> Box<dyn Console> {
        Box::new(Piped::new(vdu, Cursor::new(keys), self.clone()))
    }

    pub fn take(&self) -> String {
        String::from_utf8_lossy(&self.0.take()).into_owned()
    }
}

impl Write for Printed {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut printed = self.0.borrow_mut();
        if printed.len() + bytes.len() > MOST_BYTES {
            return Err(io::Error::other("it is over the limit of 16 MiB"));
        }
        printed.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
