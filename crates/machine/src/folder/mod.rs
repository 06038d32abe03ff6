//! The guest's only folder. No name leads out of it: not `..`, an absolute path or a link.

mod error;
mod replace;

pub use error::FileError;
pub use replace::replace_file;

use cap_std::ambient_authority;
use cap_std::fs::{Dir, File, Metadata, OpenOptions};
use replace::replace_in;
use std::io::{self, ErrorKind, Read};
use std::path::{Component, Path, PathBuf};

/// The longest chain of links that is followed.
const MOST_LINKS: usize = 40;

/// A folder that a guest cannot leave. Names may lead into its subfolders with `/`.
///
/// A name means the same file whatever its case, for reading and writing alike. A read-only file
/// is never changed, deleted or renamed, even by a user who has the power to.
#[derive(Debug)]
pub struct Folder {
    dir: Dir,
}

impl Folder {
    /// Opens an existing folder.
    pub fn open(path: &Path) -> io::Result<Self> {
        Ok(Self {
            dir: Dir::open_ambient_dir(path, ambient_authority())?,
        })
    }

    /// The existing file that a name means: itself, or else the first that differs only in case.
    pub fn find(&self, name: &str) -> Result<PathBuf, FileError> {
        let path = self.in_existing_folder(checked(name)?);
        match self.dir.metadata(&path) {
            Ok(found) if found.is_file() => Ok(path),
            Err(error) if error.kind() != ErrorKind::NotFound => Err(error.into()),
            _ => self.in_another_case(&path, Metadata::is_file),
        }
    }

    /// The names of the files at the top of the folder, sorted.
    pub fn list(&self) -> Result<Vec<String>, FileError> {
        self.names_in(Path::new("."), |_| true, Metadata::is_file)
    }

    /// Opens an existing file.
    pub(crate) fn open_file(&self, name: &str, writable: bool) -> Result<File, FileError> {
        let path = self.find(name)?;
        if writable {
            self.check_changeable(&path)?;
        }
        let mut options = OpenOptions::new();
        Ok(self
            .dir
            .open_with(path, options.read(true).write(writable))?)
    }

    /// Creates a file, or empties it, for reading and writing.
    pub(crate) fn create_file(&self, name: &str) -> Result<File, FileError> {
        let path = self.destination(name)?;
        self.check_changeable(&path)?;
        let mut options = OpenOptions::new();
        options.read(true).write(true).create(true).truncate(true);
        Ok(self.dir.open_with(path, &options)?)
    }

    /// Reads a whole file of at most `limit` bytes.
    pub fn read(&self, name: &str, limit: u64) -> Result<Vec<u8>, FileError> {
        let mut file = self.open_file(name, false)?;
        if file.metadata()?.len() > limit {
            return Err(FileError::TooBig);
        }
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// Gives a file new contents in one step. Whatever goes wrong, it is the old file or the new one.
    pub fn replace(&self, name: &str, bytes: &[u8]) -> Result<(), FileError> {
        let target = self.past_links(self.destination(name)?)?;
        Ok(replace_in(&self.dir, &target, bytes)?)
    }

    /// Deletes a file.
    pub fn delete(&self, name: &str) -> Result<(), FileError> {
        let path = self.find(name)?;
        self.check_changeable(&path)?;
        Ok(self.dir.remove_file(path)?)
    }

    /// Renames a file, unless the new name is taken. It may differ from the old only in case.
    pub fn rename(&self, old: &str, new: &str) -> Result<(), FileError> {
        let (old, exact) = (self.find(old)?, self.in_existing_folder(checked(new)?));
        let names_another = self.find(new).is_ok_and(|found| found != old);
        if names_another || self.dir.symlink_metadata(&exact).is_ok() {
            return Err(FileError::Exists);
        }
        self.check_changeable(&old)?;
        Ok(self.dir.rename(old, &self.dir, exact)?)
    }

    /// Where writing a name goes: to the file that reading finds, or else to a new one.
    fn destination(&self, name: &str) -> Result<PathBuf, FileError> {
        match self.find(name) {
            Err(FileError::NotFound) => Ok(self.in_existing_folder(checked(name)?)),
            found => found,
        }
    }

    /// The file that a link leads to. `Dir::canonicalize` will not do: if another process replaces
    /// the file meanwhile, it gives the name that Linux has for a deleted one.
    fn past_links(&self, mut path: PathBuf) -> Result<PathBuf, FileError> {
        for _ in 0..MOST_LINKS {
            if !(self.dir.symlink_metadata(&path)).is_ok_and(|found| found.is_symlink()) {
                return Ok(path);
            }
            path = parent_of(&path).join(self.dir.read_link(&path)?);
        }
        Err(FileError::BadName)
    }

    fn check_changeable(&self, path: &Path) -> io::Result<()> {
        let found = self.dir.metadata(path);
        found.map_or(Ok(()), |found| check_changeable(&found))
    }

    /// A path with its folders spelt as the host has them.
    fn in_existing_folder(&self, path: &Path) -> PathBuf {
        let mut parts = path.components().filter(|part| *part != Component::CurDir);
        let name = parts.next_back();
        let mut found = parts.fold(PathBuf::new(), |above, part| {
            let exact = above.join(part);
            match self.dir.symlink_metadata(&exact) {
                Ok(_) => exact,
                Err(_) => (self.in_another_case(&exact, Metadata::is_dir)).unwrap_or(exact),
            }
        });
        found.extend(name);
        found
    }

    /// The first thing of a kind whose name differs from a path's last part only in case.
    fn in_another_case(&self, path: &Path, is_kind: Kind) -> Result<PathBuf, FileError> {
        let name = path.file_name().and_then(|name| name.to_str());
        let wanted = name.ok_or(FileError::BadName)?.to_lowercase();
        let is_wanted = |name: &str| name.to_lowercase() == wanted;
        let names = self.names_in(parent_of(path), is_wanted, is_kind)?;
        Ok(path.with_file_name(names.first().ok_or(FileError::NotFound)?))
    }

    fn names_in(
        &self,
        folder: &Path,
        is_wanted: impl Fn(&str) -> bool,
        is_kind: Kind,
    ) -> Result<Vec<String>, FileError> {
        let mut names: Vec<String> = (self.dir.read_dir(folder)?)
            .filter_map(|entry| entry.ok()?.file_name().into_string().ok())
            .filter(|name| is_wanted(name))
            .filter(|name| {
                let found = self.dir.metadata(folder.join(name));
                found.as_ref().is_ok_and(is_kind)
            })
            .collect();
        names.sort();
        Ok(names)
    }
}

/// Tells files from folders.
type Kind = fn(&Metadata) -> bool;

/// Refuses a read-only file, and a pipe or a device, opening which could wait for ever.
fn check_changeable(found: &Metadata) -> io::Result<()> {
    if !found.is_file() {
        Err(ErrorKind::InvalidInput.into())
    } else if found.permissions().readonly() {
        Err(ErrorKind::PermissionDenied.into())
    } else {
        Ok(())
    }
}

/// Refuses names that are empty, hold wildcards or control codes, or plainly lead outside.
fn checked(name: &str) -> Result<&Path, FileError> {
    let path = Path::new(name);
    let stays_inside = path
        .components()
        .all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
    let is_plain = !name.contains(|c: char| c.is_control() || c == '*' || c == '?');
    if stays_inside && is_plain && path.file_name().is_some() {
        Ok(path)
    } else {
        Err(FileError::BadName)
    }
}

fn parent_of(path: &Path) -> &Path {
    path.parent()
        .filter(|parent| !parent.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}
