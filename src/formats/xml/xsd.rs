//! Validates a document against schemas that are held in memory. It opens no file and no URL itself.

mod library;

use std::cell::Cell;
use std::collections::BTreeSet;
use std::convert::Infallible;
use std::io::{self, BufRead, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

use xsd_schema::validation::{
    DriveWithError, ElementStartView, EndElementInfo, SchemaValidator, ValidationError, ValidationEventHandler,
    ValidationFlags, ValidationSink, ValidationWarning, drive_quick_xml_with,
};

pub use self::library::{Compiled, Library};
use crate::formats::encoding::decode::Decoded;
use crate::model::{Flaw, Progress};

/// How far the validator has come.
#[derive(Default)]
struct Position {
    line: Cell<u64>,
    /// The open elements: their names, their lines, and whether a schema covers them.
    open: std::cell::RefCell<Vec<(String, u64, bool)>>,
}

/// Counts the lines of what has been consumed.
struct Counting<'a, R> {
    text: Decoded<R>,
    position: &'a Position,
    progress: &'a Progress,
}

struct Tracker<'a> {
    position: &'a Position,
    covered: &'a BTreeSet<String>,
}

struct ViolationSink<'a> {
    position: &'a Position,
    report: &'a mut dyn FnMut(u64, Flaw),
}

impl Compiled {
    /// Reports each violation with its line. Parts in a namespace without a schema are passed by.
    pub fn validate(&self, document: impl Read, progress: &Progress, report: &mut dyn FnMut(u64, Flaw)) {
        let position = Position::default();
        let run = AssertUnwindSafe(|| {
            let validator = SchemaValidator::new(&self.schemas, ValidationFlags::empty());
            let mut runtime = validator.start_run(ViolationSink { position: &position, report: &mut *report });
            let text = Counting { text: Decoded::new(document).with_line_feeds(), position: &position, progress };
            let mut tracker = Tracker { position: &position, covered: &self.namespaces };
            match drive_quick_xml_with(text, &mut runtime, &self.schemas, &mut tracker) {
                Ok(_) => runtime.end_validation().err().map(|error| Flaw::SchemaUnusable { detail: error.message }),
                // The validator knows no entities of a document's own.
                Err(DriveWithError::NotWellFormed(error)) if !error.to_string().to_lowercase().contains("entity") => {
                    Some(Flaw::NotWellFormed { detail: error.to_string() })
                }
                Err(error) => Some(Flaw::SchemaUnusable { detail: error.to_string() }),
            }
        });
        if let Some(flaw) =
            catch_unwind(run).unwrap_or_else(|_| Some(Flaw::SchemaUnusable { detail: "internal error".to_owned() }))
        {
            report(position.line.get() + 1, flaw);
        }
    }
}

impl<R: Read> BufRead for Counting<'_, R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.progress.is_cancelled() { Err(io::ErrorKind::Other.into()) } else { self.text.fill_buf() }
    }

    fn consume(&mut self, amount: usize) {
        let lines = self.text.fill_buf().map_or(0, |text| memchr::memchr_iter(b'\n', &text[..amount]).count());
        self.position.line.update(|line| line + lines as u64);
        self.text.consume(amount);
    }
}

impl<R: Read> Read for Counting<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

impl ValidationEventHandler for Tracker<'_> {
    type Error = Infallible;

    fn before_element(&mut self, element: ElementStartView<'_>) -> Result<(), Infallible> {
        let entry =
            (element.local_name.to_owned(), self.position.line.get() + 1, self.covered.contains(element.namespace_uri));
        self.position.open.borrow_mut().push(entry);
        Ok(())
    }

    fn after_end_element(&mut self, _: &EndElementInfo, _: usize) -> Result<(), Infallible> {
        self.position.open.borrow_mut().pop();
        Ok(())
    }
}

impl ValidationSink for ViolationSink<'_> {
    fn on_error(&mut self, error: ValidationError) {
        let open = self.position.open.borrow();
        // After the end, the validator names the references that lead nowhere. The readers tell their lines.
        let Some((element, line, is_covered)) = open.last() else { return };
        // It is only a hint, and decides nothing here.
        if error.message.starts_with("xsi:schemaLocation") {
            return;
        }
        // The document is known by its root, so it is the schema that does not fit.
        if open.len() == 1 && error.constraint.starts_with("cvc-elt.1") {
            return (self.report)(*line, Flaw::SchemaUnusable { detail: error.message });
        }
        let rule = match error.constraint {
            name if name.starts_with("cvc-complex-type.2") => "content",
            name if name.starts_with("cvc-complex-type.3") => "attribute",
            name if name.starts_with("cvc-complex-type.4") => "missing",
            name if name.ends_with("-valid") || name.contains("-valid.") || name.starts_with("cvc-attribute") => {
                "value"
            }
            _ => "other",
        };
        // An element without a schema can still stand where its parent allows none.
        let is_misplaced = rule == "content" && open.iter().rev().nth(1).is_some_and(|(.., is_covered)| *is_covered);
        if *is_covered || is_misplaced {
            (self.report)(
                *line,
                Flaw::SchemaViolation { rule: rule.to_owned(), element: element.clone(), detail: error.message },
            );
        }
    }

    fn on_warning(&mut self, _: ValidationWarning) {}
}
