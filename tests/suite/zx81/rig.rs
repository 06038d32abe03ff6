//! A ZX81 inside the test's own process, where every cycle can be watched.

use super::Rom;
use crate::support::Sandbox;
use lomem_machine::{Config, Console, Core, Folder, Host, Input, Machine, Model};
use lomem_machine::{Observer, RamSize, Startup, Stop};
use lomem_vdu::{Dialect, Mode, Vdu};
use std::{cell::RefCell, collections::VecDeque, rc::Rc, time::Duration};

pub struct Rig {
    pub machine: Box<dyn Machine>,
    host: Host,
    wires: Rc<RefCell<Wires>>,
    _folder: Sandbox,
}

#[derive(Default)]
struct Wires {
    keys: VecDeque<u8>,
    text: String,
}

struct Pipe(Rc<RefCell<Wires>>, Vdu);

impl Console for Pipe {
    fn write(&mut self, _: u8) {}

    fn write_text(&mut self, text: &str) {
        self.0.borrow_mut().text += text;
    }

    fn read_key(&mut self, _: Option<Duration>) -> Input {
        let key = self.0.borrow_mut().keys.pop_front();
        key.map_or(Input::Ended, Input::Key)
    }

    fn vdu(&mut self) -> &mut Vdu {
        &mut self.1
    }
}

impl Rig {
    pub fn new(rom: &Rom, ram: RamSize) -> Self {
        let config = Config {
            model: Model::Zx81,
            core: Core::Exact,
            rom: &rom.bytes,
            ram,
            startup: Startup::Prompt,
            arguments: &[],
        };
        let (wires, folder) = (Rc::<RefCell<Wires>>::default(), Sandbox::new());
        let vdu = Vdu::new(Dialect::Acorn, Mode::CONSOLE);
        Self {
            machine: lomem_machine::boot(config).unwrap(),
            host: Host {
                console: Box::new(Pipe(wires.clone(), vdu)),
                folder: Folder::open(&folder.path("")).unwrap(),
                decode_program: Box::new(|_| unreachable!("a ZX81 loads only .P files")),
            },
            wires,
            _folder: folder,
        }
    }

    /// Types lines, and returns what is printed, unless `t_states` or the observer cut it short.
    pub fn type_in(
        &mut self,
        lines: &str,
        t_states: u64,
        mut observer: Option<&mut dyn Observer>,
    ) -> Option<String> {
        let keys = lines.lines().flat_map(|line| line.bytes().chain([b'\r']));
        self.wires.borrow_mut().keys.extend(keys);
        let until = self.machine.t_states() + t_states;
        while self.machine.t_states() < until {
            let observer = observer.as_mut().map(|observer| &mut **observer as _);
            match self.machine.run(&mut self.host, until, observer) {
                Stop::Elapsed | Stop::Polling => {}
                Stop::Paused => break,
                Stop::InputEnded => return Some(std::mem::take(&mut self.wires.borrow_mut().text)),
                other => panic!("{other:?} after typing:\n{lines}"),
            }
        }
        None
    }
}
