//! Development tools for lomem. None of this is part of the product.

pub mod coefficients;
pub mod differences;
pub mod grammar;
pub mod interpreter;
mod minimax;
pub mod programs;
mod slips;
pub mod successors;
