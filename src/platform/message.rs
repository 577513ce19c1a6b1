//! What the threads that wait on the terminal and on signals send to the tutor.

use super::key::Key;
use std::io;

pub enum Message {
    /// Input that is still to be decoded. It is empty for the end-of-file key.
    Bytes(Vec<u8>),
    /// Input that the system has decoded.
    #[cfg_attr(unix, expect(dead_code))]
    Keys(Vec<Key>),
    /// There will be no more input.
    InputClosed,
    Written(io::Result<()>),
    Resized,
    #[cfg_attr(windows, expect(dead_code))]
    Suspend,
    #[cfg_attr(windows, expect(dead_code))]
    Resumed,
    /// The process is asked to end, by a signal or by the closing of its window.
    Terminate,
}
