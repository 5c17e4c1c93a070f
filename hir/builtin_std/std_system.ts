/** Input and output, files, paths, the environment and processes. */
import { type Modules, sizedIterator } from "./notation.ts";

export const stdSystem: Modules = {
  io: `
//! Reading and writing bytes.
use crate::fmt;
pub type Result<T> = crate::result::Result<T, Error>; ~ The outcome of input or output.
#[derive(Debug)] pub struct Error(Box<ErrorKind>); ~ A failure of input or output.
impl Error {
  pub fn new<E: Into<Box<dyn crate::error::Error + Send + Sync>>>(kind: ErrorKind, error: E) -> Error ~ An error of a kind, with a cause.
  pub fn other<E: Into<Box<dyn crate::error::Error + Send + Sync>>>(error: E) -> Error ~ An error of no particular kind.
  pub fn kind(&self) -> ErrorKind ~ What sort of failure it is.
}
impl fmt::Display for Error {}
impl crate::error::Error for Error {}
impl From<ErrorKind> for Error {}
#[derive(Clone, Copy, Debug, PartialEq, Eq)] ~ The sorts of failure.
#[non_exhaustive]
pub enum ErrorKind { NotFound, PermissionDenied, AlreadyExists, BrokenPipe, WouldBlock, InvalidInput, InvalidData, TimedOut, Interrupted, UnexpectedEof, Other }
pub trait Read { ~ A source of bytes.
  fn read(&mut self, buf: &mut [u8]) -> Result<usize>; ~ Reads some bytes, and tells how many.
  fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> ~ Fills the buffer.
  fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> ~ Appends all that remains.
  fn read_to_string(&mut self, buf: &mut String) -> Result<usize> ~ Appends all that remains, as text.
}
pub trait Write { ~ A destination for bytes.
  fn write(&mut self, buf: &[u8]) -> Result<usize>; ~ Writes some bytes, and tells how many.
  fn flush(&mut self) -> Result<()>; ~ Sends on what is buffered.
  fn write_all(&mut self, buf: &[u8]) -> Result<()> ~ Writes all the bytes.
  fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<()> ~ Writes formatted text.
}
pub trait BufRead: Read { ~ A source of bytes that has a buffer.
  fn fill_buf(&mut self) -> Result<&[u8]>; ~ The buffered bytes, refilled if there are none.
  fn consume(&mut self, amount: usize); ~ Marks bytes as read.
  fn read_line(&mut self, buf: &mut String) -> Result<usize> ~ Appends one line, with its end.
  fn lines(self) -> Lines<Self> where Self: Sized ~ The lines, without their ends.
}
pub struct Lines<B>(B); ~ A reader's lines.
impl<B: BufRead> Iterator for Lines<B> { type Item = Result<String>; }
pub struct BufReader<R>(R); ~ Adds a buffer to a reader.
impl<R: Read> BufReader<R> {
  pub fn new(inner: R) -> BufReader<R> ~ Wraps a reader.
}
pub struct BufWriter<W>(W); ~ Adds a buffer to a writer.
impl<W: Write> BufWriter<W> {
  pub fn new(inner: W) -> BufWriter<W> ~ Wraps a writer.
}
pub struct Stdin(()); ~ Standard input.
pub struct StdinLock<'a>(&'a Stdin); ~ Standard input, held by one thread.
pub struct Stdout(()); ~ Standard output.
pub struct StdoutLock<'a>(&'a Stdout); ~ Standard output, held by one thread.
pub struct Stderr(()); ~ Standard error.
impl Stdin {
  pub fn lock(&self) -> StdinLock<'static> ~ Keeps other threads out.
  pub fn read_line(&self, buf: &mut String) -> Result<usize> ~ Appends one line, with its end.
  pub fn lines(self) -> Lines<StdinLock<'static>> ~ The lines, without their ends.
}
impl Stdout {
  pub fn lock(&self) -> StdoutLock<'static> ~ Keeps other threads out.
}
pub fn stdin() -> Stdin ~ Standard input.
pub fn stdout() -> Stdout ~ Standard output.
pub fn stderr() -> Stderr ~ Standard error.
impl Read for Stdin {}
impl Read for StdinLock<'_> {}
impl Read for &[u8] {}
impl<R: Read> Read for BufReader<R> {}
impl<R: Read + ?Sized> Read for &mut R {}
impl<R: Read + ?Sized> Read for Box<R> {}
impl BufRead for StdinLock<'_> {}
impl<R: Read> BufRead for BufReader<R> {}
impl Write for Stdout {}
impl Write for StdoutLock<'_> {}
impl Write for Stderr {}
impl Write for Vec<u8> {}
impl<W: Write> Write for BufWriter<W> {}
impl<W: Write + ?Sized> Write for &mut W {}
impl<W: Write + ?Sized> Write for Box<W> {}
pub mod prelude { pub use super::{BufRead, Read, Write}; } ~ The traits, to import together.
#[doc(hidden)] pub fn _print(args: fmt::Arguments<'_>) { loop {} }
#[doc(hidden)] pub fn _eprint(args: fmt::Arguments<'_>) { loop {} }
`,
  fs: `
//! Files and folders.
use crate::{io, path::{Path, PathBuf}};
#[derive(Debug)] pub struct File(i32); ~ An open file.
impl File {
  pub fn open<P: AsRef<Path>>(path: P) -> io::Result<File> ~ Opens a file for reading.
  pub fn create<P: AsRef<Path>>(path: P) -> io::Result<File> ~ Opens a file for writing, and empties it.
}
impl Drop for File {}
impl io::Read for File {}
impl io::Read for &File {}
impl io::Write for File {}
pub struct ReadDir(()); ~ The entries of a folder.
impl Iterator for ReadDir { type Item = io::Result<DirEntry>; }
pub struct DirEntry(PathBuf); ~ One entry of a folder.
impl DirEntry {
  pub fn path(&self) -> PathBuf ~ The entry's path.
}
pub fn read<P: AsRef<Path>>(path: P) -> io::Result<Vec<u8>> ~ A file's bytes.
pub fn read_to_string<P: AsRef<Path>>(path: P) -> io::Result<String> ~ A file's text.
pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(path: P, contents: C) -> io::Result<()> ~ Replaces a file's contents.
pub fn read_dir<P: AsRef<Path>>(path: P) -> io::Result<ReadDir> ~ Lists a folder.
pub fn create_dir_all<P: AsRef<Path>>(path: P) -> io::Result<()> ~ Makes a folder, and those above it.
pub fn create_dir<P: AsRef<Path>>(path: P) -> io::Result<()> ~ Makes a folder.
pub fn remove_dir_all<P: AsRef<Path>>(path: P) -> io::Result<()> ~ Deletes a folder and all that is in it.
pub fn rename<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> io::Result<()> ~ Moves a file or a folder.
pub fn remove_file<P: AsRef<Path>>(path: P) -> io::Result<()> ~ Deletes a file.
`,
  ffi: `
//! The strings of C and of the operating system.
pub use core::ffi::*;
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)] pub struct OsStr([u8]); ~ A view of a string of the operating system.
impl OsStr {
  pub fn to_str(&self) -> Option<&str> ~ The text, if it is Unicode.
  pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &OsStr ~ Views a string as one of the operating system.
  pub fn to_os_string(&self) -> OsString ~ An owned copy.
  pub fn to_string_lossy(&self) -> crate::borrow::Cow<'_, str> ~ The text, replacing what is not Unicode.
}
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)] pub struct OsString(Vec<u8>); ~ An owned string of the operating system.
impl crate::ops::Deref for OsString { type Target = OsStr; }
impl OsString {
  pub fn into_string(self) -> Result<String, OsString> ~ Converts into text, if it is Unicode.
}
impl crate::borrow::Borrow<OsStr> for OsString {}
impl ToOwned for OsStr { type Owned = OsString; }
impl<T: ?Sized + AsRef<OsStr>> From<&T> for OsString {}
impl From<String> for OsString {}
impl PartialEq<str> for OsStr {}
impl PartialEq<str> for OsString {}
impl PartialEq<&str> for OsString {}
macro_rules! views { ($($t:ty)*) => { $(impl AsRef<OsStr> for $t {} impl AsRef<crate::path::Path> for $t {})* }; }
views! { str String OsStr OsString crate::path::Path crate::path::PathBuf }
`,
  path: `
//! Paths of files.
use crate::{borrow::{Borrow, Cow}, ffi::OsStr};
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)] pub struct Path(OsStr); ~ A view of a path.
impl Path {
  pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &Path ~ Views a string as a path.
  pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf ~ This path with another appended.
  pub fn parent(&self) -> Option<&Path> ~ The path without its last part.
  pub fn file_name(&self) -> Option<&OsStr> ~ The last part.
  pub fn extension(&self) -> Option<&OsStr> ~ What follows the name's last dot.
  pub fn file_stem(&self) -> Option<&OsStr> ~ The last part, without its extension.
  pub fn with_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf ~ This path with another extension.
  pub fn starts_with<P: AsRef<Path>>(&self, base: P) -> bool ~ Whether its first parts are these.
  pub fn canonicalize(&self) -> crate::io::Result<PathBuf> ~ The absolute path, with links resolved.
  pub fn exists(&self) -> bool ~ Whether something is there.
  pub fn is_file(&self) -> bool ~ Whether a file is there.
  pub fn is_dir(&self) -> bool ~ Whether a folder is there.
  pub fn to_str(&self) -> Option<&str> ~ The text, if it is Unicode.
  pub fn to_string_lossy(&self) -> Cow<'_, str> ~ The text, replacing what is not Unicode.
  pub fn to_path_buf(&self) -> PathBuf ~ An owned copy.
  pub fn display(&self) -> Display<'_> ~ The path, for printing.
}
pub struct Display<'a>(&'a Path); ~ A path, for printing.
impl crate::fmt::Display for Display<'_> {}
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)] pub struct PathBuf(Vec<u8>); ~ An owned path.
impl PathBuf {
  pub fn new() -> PathBuf ~ An empty path.
  pub fn as_path(&self) -> &Path ~ Borrows the path.
  pub fn push<P: AsRef<Path>>(&mut self, path: P) ~ Appends a path.
  pub fn pop(&mut self) -> bool ~ Removes the last part.
}
impl crate::ops::Deref for PathBuf { type Target = Path; }
impl Borrow<Path> for PathBuf {}
impl ToOwned for Path { type Owned = PathBuf; }
impl<T: ?Sized + AsRef<OsStr>> From<&T> for PathBuf {}
impl From<String> for PathBuf {}
impl From<crate::ffi::OsString> for PathBuf {}
impl PartialEq<Path> for PathBuf {}
impl PartialEq<&Path> for PathBuf {}
impl PartialEq<PathBuf> for Path {}
impl PartialEq<PathBuf> for &Path {}
`,
  env: `
//! The process's arguments and variables.
use crate::{ffi::{OsStr, OsString}, io, path::PathBuf};
${sizedIterator("Args", "String", "The arguments of the process.")}
#[derive(Clone, Debug, PartialEq, Eq)] pub enum VarError { NotPresent, NotUnicode(OsString) } ~ Why a variable could not be read.
impl crate::fmt::Display for VarError {}
impl crate::error::Error for VarError {}
pub fn args() -> Args ~ The program's name, then its arguments.
pub fn var<K: AsRef<OsStr>>(key: K) -> Result<String, VarError> ~ The value of a variable.
pub fn current_dir() -> io::Result<PathBuf> ~ The working folder.
pub fn var_os<K: AsRef<OsStr>>(key: K) -> Option<OsString> ~ The value of a variable, Unicode or not.
pub fn current_exe() -> io::Result<PathBuf> ~ The path of this program.
pub fn temp_dir() -> PathBuf ~ The folder for temporary files.
`,
  process: `
//! This process and others.
use crate::{ffi::OsStr, io};
pub fn exit(code: i32) -> ! ~ Ends the process without unwinding.
pub fn abort() -> ! ~ Ends the process abnormally.
#[derive(Clone, Copy, Debug, PartialEq)] pub struct ExitCode(u8); ~ What main can return.
impl ExitCode {
  pub const SUCCESS: ExitCode = ExitCode(0); ~ All went well.
  pub const FAILURE: ExitCode = ExitCode(1); ~ Something failed.
}
impl From<u8> for ExitCode {}
#[derive(Clone, Copy, Debug)] pub struct ExitStatus(i32); ~ How a process ended.
impl ExitStatus {
  pub fn success(&self) -> bool ~ Whether all went well.
  pub fn code(&self) -> Option<i32> ~ The exit code, unless a signal ended it.
}
pub struct Output { pub status: ExitStatus, pub stdout: Vec<u8>, pub stderr: Vec<u8> } ~ All that a process left.
pub struct Command(Vec<String>); ~ A program to run.
impl Command {
  pub fn new<S: AsRef<OsStr>>(program: S) -> Command ~ Names the program.
  pub fn arg<S: AsRef<OsStr>>(&mut self, arg: S) -> &mut Command ~ Adds an argument.
  pub fn args<I: IntoIterator<Item = S>, S: AsRef<OsStr>>(&mut self, args: I) -> &mut Command ~ Adds arguments.
  pub fn output(&mut self) -> io::Result<Output> ~ Runs it and gathers what it prints.
  pub fn status(&mut self) -> io::Result<ExitStatus> ~ Runs it and waits.
}
`,
};
