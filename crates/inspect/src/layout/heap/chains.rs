//! Following links from record to record.

use super::{Fault, Heap, Holds, is_name_character};
use crate::address::Address;
use crate::model::{Chain, Kind, Routine};
use crate::show;

const LINK_SIZE: usize = 2;
const LONGEST_NAME: usize = 255;

impl Heap<'_, '_> {
    pub(super) fn follow_chain(&mut self, head: usize, holds: Holds) {
        let name = holds.name();
        let mut records = Vec::new();
        let mut link = head;
        while !(self.format.ends_chain)(self.decoder.image.word(link)) {
            let record = self.decoder.image.word(link);
            let address = Address::of(record);
            if let Err(fault) = self.record(record, holds) {
                let message = if records.contains(&address) {
                    format!("the {name} chain has a cycle: this link goes back to {address}")
                } else {
                    format!("the {name} chain is broken: this link leads to {address}, {fault}")
                };
                self.decoder.problem(link, message);
                break;
            }
            records.push(address);
            link = record;
        }
        if !(self.format.ends_chain)(self.decoder.image.word(head)) {
            let head = Address::of(head);
            self.decoder.memory.chains.push(Chain {
                name,
                head,
                records,
            });
        }
    }

    fn record(&mut self, at: usize, holds: Holds) -> Result<(), Fault> {
        let name_at = at + LINK_SIZE;
        self.check_room(at..name_at + 1)?;
        let stored = (self.decoder.image.until(name_at, 0, LONGEST_NAME + 1))
            .filter(|stored| is_name(stored))
            .ok_or("where there is no record: the name is not a name")?;
        let value_at = name_at + stored.len() + 1;
        self.check_room(at..value_at)?;

        let mut name = holds.name() + &show::latin1(stored);
        if name.ends_with('(') {
            name.push(')');
        }
        self.claim_link(at, &name, "link");
        let detail = match holds {
            Holds::Variables(_) => "name without its first letter, ended by a zero",
            Holds::Routines(_) => "name, ended by a zero",
        };
        self.decoder
            .claim(name_at..value_at, Kind::Header, &name, detail);
        match holds {
            Holds::Variables(_) => self.variable(name, at, value_at),
            Holds::Routines(_) => self.routine(name, at, value_at),
        }
        Ok(())
    }

    pub(super) fn claim_link(&mut self, at: usize, owner: &str, part: &str) {
        let detail = match self.decoder.image.word(at) {
            end if (self.format.ends_chain)(end) => format!("{part}: no record follows"),
            next => format!("{part}: the next record is at {}", Address::of(next)),
        };
        self.decoder
            .claim(at..at + LINK_SIZE, Kind::Link, owner, detail);
    }

    fn routine(&mut self, name: String, at: usize, value_at: usize) {
        let value = value_at..value_at + (self.format.routine_size)(&name);
        let target = Address::of(self.decoder.image.word(value_at));
        let line = self.decoder.line_number_at(target.index());
        let detail = match line {
            Some(number) => format!("address of its definition: {target}, in line {number}"),
            None => {
                let message = format!("{name} is said to be at {target}, outside the program");
                self.decoder.problem(value_at, message);
                format!("address of its definition: {target}")
            }
        };
        self.decoder
            .claim(value.clone(), Kind::Value, &name, detail);
        let (address, size) = (Address::of(at), value.end - at);
        self.decoder.memory.routines.push(Routine {
            name,
            address,
            size,
            target,
            line,
        });
    }
}

/// Whether this is a stored name: name characters, then perhaps a type, then perhaps a bracket.
fn is_name(stored: &[u8]) -> bool {
    let stem = stored.strip_suffix(b"(").unwrap_or(stored);
    let stem = match stem {
        [stem @ .., b'%' | b'$' | b'&'] => stem,
        _ => stem,
    };
    stem.iter().copied().all(is_name_character)
}
