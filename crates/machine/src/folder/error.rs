//! The errors of files, as BASIC numbers and words them.

use serde::{Deserialize, Serialize};
use std::io::{self, ErrorKind};

/// Why a file operation failed. Each has a BASIC error number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is its message")]
pub enum FileError {
    #[error("Bad program: {0}")]
    BadProgram(String),
    #[error("Access denied")]
    AccessDenied,
    #[error("Too many open files")]
    TooManyOpen,
    #[error("Not open for update")]
    ReadOnly,
    #[error("File exists")]
    Exists,
    #[error("File exists, and is not a dump")]
    NotADump,
    #[error("Disk full")]
    DiskFull,
    #[error("Disk fault: {0}")]
    Fault(String),
    #[error("Bad name")]
    BadName,
    #[error("File too big")]
    TooBig,
    #[error("File not found")]
    NotFound,
    #[error("Invalid channel")]
    InvalidChannel,
}

impl FileError {
    /// The value of ERR.
    pub const fn number(&self) -> u8 {
        match self {
            Self::BadProgram(_) => 0,
            Self::AccessDenied => 189,
            Self::TooManyOpen => 192,
            Self::ReadOnly => 193,
            Self::Exists | Self::NotADump => 196,
            Self::DiskFull => 198,
            Self::Fault(_) => 199,
            Self::BadName => 204,
            Self::TooBig => 212,
            Self::NotFound => 214,
            Self::InvalidChannel => 222,
        }
    }
}

impl From<io::Error> for FileError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::NotFound | ErrorKind::NotADirectory => Self::NotFound,
            ErrorKind::AlreadyExists => Self::Exists,
            ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => Self::AccessDenied,
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
                Self::DiskFull
            }
            ErrorKind::InvalidFilename | ErrorKind::InvalidInput | ErrorKind::IsADirectory => {
                Self::BadName
            }
            kind => Self::Fault(kind.to_string()),
        }
    }
}
