//! The same searches on the threads of rayon's current pool, with the components in the same order.
//!
//! The branches of the search stand in one line. A free thread starts the first branch that is waiting, and puts back in
//! its place what it found, followed by the branches that it put off. Findings leave from the head of the line. Threads
//! keep near the head, and wait when too much is held behind it, so memory does not grow with the answer.

use std::{
    mem::replace,
    sync::{Condvar, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use super::search::Task;
use crate::{Exponent, Ideal, Outcome, Stop};

/// When this many bytes are held or about to be written, only the branch at the head of the line may start.
const MOST_BYTES_HELD: usize = 16 << 20;

/// A thread returns to the line after this long, or with this much text. Returning at each pause would crowd the lock.
const TURN: Duration = Duration::from_millis(3);
const TURN_BYTES: usize = 1 << 18;

/// Appends the text of a component.
pub type Format<'a> = &'a (dyn Fn(&[Exponent], &mut Vec<u8>) + Sync);
/// Takes some text, and the number of components in it.
pub type Deliver<'a> = &'a mut (dyn FnMut(&[u8], u64) -> Outcome + Send);

/// Formats the components on every thread, and delivers the text in the order of [`super::for_each_component`].
///
/// Without a `format` the components are visited and counted. Deliveries may be empty, so that a long search with few
/// components can still be stopped.
pub fn stream(ideal: &Ideal, format: Option<Format>, deliver: Deliver) -> Outcome {
    // The line is kept short as well, for each waiting branch holds a component and some tables.
    let most_places = MOST_BYTES_HELD / (size_of::<Exponent>() * ideal.variables()).max(4096);
    let places = vec![Place::Waiting(super::plan(ideal))];
    let line =
        Line { most_places, places, bytes: 0, running: 0, longest: 0, asleep: 0, deliver: Some(deliver), stop: None };
    let shared = Shared { line: Mutex::new(line), changed: Condvar::new() };
    rayon::broadcast(|thread| shared.work(thread.index(), format));
    shared.lock().stop.map_or(Ok(()), Err)
}

enum Place {
    Waiting(Task),
    Running { thread: usize },
    Found { text: Vec<u8>, components: u64 },
}

struct Line<'a> {
    /// The head is last.
    places: Vec<Place>,
    most_places: usize,
    bytes: usize,
    running: usize,
    /// The longest text so far, as a guess at what a running branch will write.
    longest: usize,
    asleep: usize,
    /// Taken by the thread that is delivering.
    deliver: Option<Deliver<'a>>,
    stop: Option<Stop>,
}

impl Line<'_> {
    fn claim(&mut self, thread: usize) -> Option<Task> {
        let first = self.places.iter().rposition(|place| matches!(place, Place::Waiting(_)))?;
        let has_room =
            self.bytes + self.running * self.longest < MOST_BYTES_HELD && self.places.len() < self.most_places;
        if !has_room && first + 1 < self.places.len() {
            return None;
        }
        let Place::Waiting(task) = replace(&mut self.places[first], Place::Running { thread }) else { unreachable!() };
        self.running += 1;
        Some(task)
    }

    fn put_back(&mut self, thread: usize, text: Vec<u8>, components: u64, rest: Vec<Task>) {
        let is_mine = |place: &Place| matches!(place, Place::Running { thread: other } if *other == thread);
        let mine = self.places.iter().rposition(is_mine).expect("a running branch keeps its place");
        self.bytes += text.len();
        (self.running, self.longest) = (self.running - 1, self.longest.max(text.len()));
        let rest = rest.into_iter().map(Place::Waiting);
        self.places.splice(mine..=mine, rest.chain([Place::Found { text, components }]));
    }

    fn take_head(&mut self) -> Option<(Vec<u8>, u64)> {
        let head = self.places.pop_if(|head| matches!(head, Place::Found { .. }));
        let Some(Place::Found { text, components }) = head else { return None };
        self.bytes -= text.len();
        Some((text, components))
    }
}

/// Follows a branch for a while. Returns the text and the number of components found, and what is left, its head last.
fn take_a_turn(task: Task, format: Option<Format>) -> (Vec<u8>, u64, Vec<Task>) {
    let (start, mut text, mut components, mut pending) = (Instant::now(), Vec::new(), 0, vec![task]);
    while let Some(task) = pending.pop() {
        let rest = task.start(&mut |component| {
            format.inspect(|format| format(component, &mut text));
            components += 1;
            Ok(())
        });
        pending.extend(rest.expect("only a visitor stops a search").into_iter().rev());
        if text.len() > TURN_BYTES || start.elapsed() > TURN {
            break;
        }
    }
    (text, components, pending)
}

struct Shared<'a> {
    line: Mutex<Line<'a>>,
    changed: Condvar,
}

impl<'a> Shared<'a> {
    fn lock(&self) -> MutexGuard<'_, Line<'a>> {
        self.line.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn work(&self, thread: usize, format: Option<Format>) {
        let _leaving = Leaving(self);
        let mut line = self.lock();
        while line.stop.is_none() && !line.places.is_empty() {
            let Some(task) = line.claim(thread) else {
                line.asleep += 1;
                line = self.changed.wait(line).unwrap_or_else(PoisonError::into_inner);
                line.asleep -= 1;
                continue;
            };
            drop(line);
            let (text, components, rest) = take_a_turn(task, format);
            line = self.lock();
            line.put_back(thread, text, components, rest);
            self.wake_others(&line);
            line = self.deliver(line);
            self.wake_others(&line);
        }
    }

    /// Waking is a system call even when no one sleeps, and most branches take less time than that.
    fn wake_others(&self, line: &Line) {
        if line.asleep > 0 {
            self.changed.notify_all();
        }
    }

    /// Delivers what has reached the head, unless another thread is doing so. The line stays open meanwhile.
    fn deliver<'g>(&'g self, mut line: MutexGuard<'g, Line<'a>>) -> MutexGuard<'g, Line<'a>> {
        let Some(deliver) = line.deliver.take() else { return line };
        while line.stop.is_none()
            && let Some((text, components)) = line.take_head()
        {
            drop(line);
            let outcome = deliver(&text, components);
            line = self.lock();
            line.stop = line.stop.or(outcome.err());
        }
        line.deliver = Some(deliver);
        line
    }
}

/// Sends the other threads home if a caller's closure panics, so that rayon can pass the panic on.
struct Leaving<'s, 'a>(&'s Shared<'a>);

impl Drop for Leaving<'_, '_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0.lock().stop = Some(Stop::Requested);
            self.0.changed.notify_all();
        }
    }
}
