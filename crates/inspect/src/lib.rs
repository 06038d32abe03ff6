//! BASIC's memory, decoded and compared.
