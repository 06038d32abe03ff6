//! The buses, memory maps and devices of lomem's computers.
