//! On Windows the program starts without a console, so that a double click opens none.

/// Lets the program print to the console that it was called from, if there is one. Output that is redirected stays so.
pub fn attach() {
    #[cfg(windows)]
    let _ = winsafe::AttachConsole(winsafe::PidParent::Parent);
}
