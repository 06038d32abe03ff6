//! The decoder and the diff, on images that are built here from the documented layouts.

mod acorn;
mod damage;
mod differences;
mod fuzz;
mod ram;
mod reports;
mod russell;
