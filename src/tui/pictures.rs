//! The pictures of one automaton, kept for each size of room that was asked about. A small automaton
//! is laid out at once. A large one is laid out on another thread, and its old picture stays meanwhile.

use super::job::Job;
use super::widgets::Size;
use crate::automata::Automaton;
use crate::diagram::{LabelledGraph, Options, Picture, Placement};
use std::sync::Arc;
use std::time::Duration;

/// The most states and arrows, together, that are laid out between a key and its frame.
const MOST_WHILE_TYPING: usize = 30;
/// The same for an automaton that no key changes.
const MOST_IF_FIXED: usize = 130;
/// A picture that fits is kept when its room grows by no more than this.
const SLACK: Size = Size { width: 6, height: 2 };
const MOST_KEPT: usize = 40;

pub enum Drawable {
    Automaton { automaton: Automaton, has_initial: bool },
    Labelled(LabelledGraph),
}

impl Drawable {
    pub fn whole(automaton: &Automaton) -> Drawable {
        Drawable::Automaton { automaton: automaton.clone(), has_initial: true }
    }

    fn draw(&self, previous: &Placement, style: Options, room: Size) -> Option<Arc<Picture>> {
        let options = Options { fit: Some((room.width, room.height)), ..style };
        let picture = match self {
            Drawable::Automaton { automaton, has_initial } => {
                let options = Options { no_initial: !has_initial, ..options };
                Picture::draw_after(previous, automaton, options)
            }
            Drawable::Labelled(graph) => Picture::draw_labelled(previous, graph, options),
        };
        picture.map(Arc::new)
    }

    /// Its states and its arrows, which is what a layout's cost grows with.
    fn parts(&self) -> usize {
        match self {
            Drawable::Automaton { automaton: Automaton { nfa, .. }, .. } => {
                let arrows = |state| {
                    let mut targets = nfa.successors(state).to_vec();
                    targets.sort_unstable();
                    targets.dedup();
                    targets.len()
                };
                nfa.states().map(|state| 1 + arrows(state)).sum()
            }
            Drawable::Labelled(graph) => graph.states.len() + graph.arrows.len(),
        }
    }
}

fn extent(picture: &Picture) -> Size {
    Size { width: picture.width(), height: picture.height() }
}

struct Attempt {
    room: Size,
    /// `None` if it is too large to draw at all.
    picture: Option<Arc<Picture>>,
}

impl Attempt {
    fn fits(&self, room: Size) -> bool {
        self.picture.as_ref().is_some_and(|picture| room.holds(extent(picture)))
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Freshness {
    Current,
    /// A new picture is on its way.
    Awaited,
    /// What was drawn is gone, as while an expression is half typed.
    #[default]
    Outdated,
}

#[derive(Default)]
pub struct Pictures {
    /// `None` once it is outdated.
    subject: Option<Arc<Drawable>>,
    is_quick: bool,
    style: Options,
    attempts: Vec<Attempt>,
    /// Where the states were last seen.
    placement: Placement,
    shown: Option<Arc<Picture>>,
    freshness: Freshness,
    job: Option<Job<Pictures>>,
}

impl Pictures {
    /// Of something that will not be edited. Its states stay near their places in `placement`.
    pub fn fixed(subject: Drawable, placement: Placement) -> Pictures {
        Pictures {
            is_quick: subject.parts() <= MOST_IF_FIXED,
            subject: Some(Arc::new(subject)),
            placement,
            ..Pictures::default()
        }
    }

    /// After an edit, which leaves the states where they are.
    pub fn edit(&mut self, subject: Drawable) {
        self.is_quick = subject.parts() <= MOST_WHILE_TYPING;
        self.subject = Some(Arc::new(subject));
        self.attempts.clear();
    }

    pub fn outdate(&mut self) {
        self.subject = None;
        self.attempts.clear();
    }

    /// For states that have nothing to do with the earlier ones of the same names.
    pub fn forget_placement(&mut self) {
        self.placement = Placement::default();
    }

    pub fn placement(&self) -> &Placement {
        &self.placement
    }

    fn restyle(&mut self, style: Options) {
        if style != self.style {
            self.style = style;
            self.attempts.clear();
        }
    }

    fn keep(&mut self, room: Size, picture: Option<Arc<Picture>>) {
        if self.attempts.len() == MOST_KEPT {
            self.attempts.remove(0);
        }
        self.attempts.push(Attempt { room, picture });
    }

    fn draw_now(&mut self, room: Size) {
        if let Some(subject) = &self.subject {
            let picture = subject.draw(&self.placement, self.style, room);
            self.keep(room, picture);
        }
    }

    fn draw_later(&mut self, room: Size) {
        let Some(subject) = self.subject.clone() else { return };
        let (drawn, placement, style) = (subject.clone(), self.placement.clone(), self.style);
        let job = Job::start(
            move |_| drawn.draw(&placement, style, room),
            move |pictures: &mut Pictures, picture| {
                let is_same = |current: &Arc<Drawable>| Arc::ptr_eq(current, &subject);
                if pictures.subject.as_ref().is_some_and(is_same) && pictures.style == style {
                    pictures.keep(room, picture);
                }
            },
        );
        match job {
            Ok(job) => self.job = Some(job),
            Err(_) => self.draw_now(room),
        }
    }

    /// The roomiest of the pictures that fit.
    fn best_within(&self, room: Size) -> Option<&Arc<Picture>> {
        let fitting = self.attempts.iter().rev().filter(|attempt| attempt.fits(room));
        fitting.filter_map(|it| it.picture.as_ref()).max_by_key(|picture| extent(picture).area())
    }

    /// Whether a picture fits that another layout for this room would not much improve.
    fn is_settled(&self, room: Size) -> bool {
        self.attempts.iter().any(|it| it.fits(room) && (it.room + SLACK).holds(room))
    }

    /// The attempts that had this much room, and did not fit it.
    fn failures(&self, room: Size) -> impl Iterator<Item = &Attempt> {
        self.attempts.iter().filter(move |it| it.room.holds(room) && !it.fits(it.room))
    }

    /// The size of a picture that fits the room, if one is found at once.
    pub fn size_within(&mut self, room: Size, style: Options) -> Option<Size> {
        self.restyle(style);
        if self.is_quick && !self.is_settled(room) && self.failures(room).next().is_none() {
            self.draw_now(room);
        }
        self.best_within(room).map(|picture| extent(picture))
    }

    /// A picture that is too large for the room, but was meant for one as narrow.
    fn oversized(&self, room: Size) -> Option<&Attempt> {
        self.failures(room).find(|attempt| attempt.room.width <= room.width + SLACK.width)
    }

    /// Makes [`Pictures::shown`] the picture for this room, or has that drawn.
    pub fn show(&mut self, room: Size, style: Options) {
        self.restyle(style);
        if let Some(finish) = self.job.as_ref().and_then(|job| job.wait(Duration::ZERO)) {
            self.job = None;
            finish(self);
        }
        let is_known = |it: &Pictures| it.is_settled(room) || it.oversized(room).is_some();
        if self.is_quick && !is_known(self) {
            self.draw_now(room);
        } else if self.job.is_none() && !is_known(self) {
            self.draw_later(room);
        }
        if !is_known(self) {
            let is_gone = self.subject.is_none();
            self.freshness = if is_gone { Freshness::Outdated } else { Freshness::Awaited };
            return;
        }
        let oversized = || self.oversized(room)?.picture.as_ref();
        self.shown = self.best_within(room).or_else(oversized).cloned();
        self.freshness = Freshness::Current;
        if let Some(picture) = &self.shown {
            self.placement = picture.placement().clone();
        }
    }

    /// As of the last [`Pictures::show`]. If that is current, `None` means too large to draw.
    pub fn shown(&self) -> Option<&Arc<Picture>> {
        self.shown.as_ref()
    }

    pub fn freshness(&self) -> Freshness {
        self.freshness
    }
}
