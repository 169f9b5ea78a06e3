//! Names that are looked up as the program runs: for dynamic scope, and for a recording.

use crate::locale::message;
use std::collections::HashMap;

use super::heap::Heap;
use super::instruction::Note;
use super::layout::{self, FIRST_CELL, FIRST_NAMED, FRAME_ID, Home, LINK, Layout};
use super::show::Showing;
use super::value::Value;
use crate::blaise::tree::{RoutineId, RoutineKind, Tree, VariableId};
use crate::run::{
    Detail, ErrorKind, Event, Failure, Found, FrameId, FrameKind, Limit, Outcome, Recording, Scope,
    Slot,
};
use crate::source::{Span, limits};

/// The names that count as one step to bind again, when a method is called under dynamic scope.
const BINDINGS_PER_STEP: usize = 16;

/// The live bindings that a dynamic run may have. With their frames they fill the memory of a run.
const LIVE_BINDINGS: usize = limits::RUN_BYTES / 64;

pub(crate) struct Watcher<'a> {
    tree: &'a Tree,
    layout: &'a Layout,
    scope: Scope,
    recording: Option<&'a mut Recording>,
    showing: Showing<'a>,
    /// The calls in progress, the program first.
    activations: Vec<Activation>,
    /// Under dynamic scope: the live bindings, and the latest for each spelling.
    bindings: Vec<Binding>,
    latest: Vec<Option<usize>>,
    /// A number for each variable, shared by those of one name.
    spellings: Vec<usize>,
    frames: FrameId,
    cells: u32,
}

/// The machine, at the instruction that holds a note.
pub(crate) struct Moment<'a> {
    pub stack: &'a mut [Value],
    pub base: usize,
    pub heap: &'a mut Heap,
    pub span: Span,
    /// Where the running routine was called.
    pub call: Option<Span>,
}

#[derive(Clone, Copy)]
struct Activation {
    routine: RoutineId,
    frame: FrameId,
    /// The frame in which a method has its object's names again, under dynamic scope.
    object: Option<FrameId>,
    /// The bindings that were live before it.
    outer_bindings: usize,
}

#[derive(Clone, Copy)]
struct Binding {
    variable: VariableId,
    frame: FrameId,
    /// The call that made it. Frames move, so a binding reaches its own through the stack.
    base: u32,
    is_of_object: bool,
    /// The binding of the same name that it hides.
    hidden: Option<usize>,
}

/// A variable in one frame.
#[derive(Clone, Copy)]
struct Place {
    variable: VariableId,
    frame: FrameId,
    address: usize,
}

impl<'a> Watcher<'a> {
    pub(crate) fn new(
        tree: &'a Tree,
        layout: &'a Layout,
        scope: Scope,
        recording: Option<&'a mut Recording>,
    ) -> Self {
        let mut firsts = HashMap::new();
        let names = tree.variables.iter().enumerate();
        let spellings = names.map(|(at, v)| *firsts.entry(&v.name.text).or_insert(at)).collect();
        Self {
            tree,
            layout,
            scope,
            recording,
            showing: Showing::new(tree, scope),
            activations: Vec::new(),
            bindings: Vec::new(),
            latest: vec![None; tree.variables.len()],
            spellings,
            frames: 0,
            cells: 0,
        }
    }

    /// Acts on a note, and returns the steps that this took.
    pub(crate) fn note(&mut self, note: &Note, mut now: Moment) -> Result<usize, Outcome> {
        let (bindings, span) = (self.bindings.len(), now.span);
        let from = self.activations.last().map_or(0, |activation| activation.frame);
        match *note {
            Note::Enter(routine) => self.enter(routine, &mut now)?,
            Note::Bind(variable) => self.bind(variable, from, false, &now)?,
            Note::Leave => self.leave()?,
            Note::Find { to, variable, assigning } => {
                let place = self.find(variable, &now);
                let misfit = self.misfit(variable, place, assigning, span);
                // A name that is assigned is recorded once it has its value, or when it fails.
                if !assigning || misfit.is_some() {
                    self.record_use(assigning, place, &now)?;
                }
                if let Some(failure) = misfit {
                    return Err(Outcome::Error(failure));
                }
                let slot = place.map(|p| Value::block(p.address).advanced(self.offset(p.variable)));
                now.stack[now.base + usize::from(to)] = slot.unwrap_or_default();
            }
            Note::Assigned(variable) => self.record_use(true, self.find(variable, &now), &now)?,
            Note::Start(ref text) => self.record(Detail::Everything, |_| Event::Eval {
                span,
                frame: from,
                text: text.clone(),
            })?,
            Note::End(result) => self.record(Detail::Everything, |watcher| Event::Return {
                value: result.map(|(register, ty)| {
                    watcher.showing.value(now.stack[now.base + usize::from(register)], ty, now.heap)
                }),
            })?,
        }
        Ok(self.bindings.len().saturating_sub(bindings) / BINDINGS_PER_STEP)
    }

    /// The variable that a name means now. `written` is the one that it means where it is written.
    fn find(&self, written: VariableId, now: &Moment) -> Option<Place> {
        // ANCHOR: find
        if self.scope.extends_caller() {
            let binding = self.bindings[self.latest[self.spellings[written.0]]?];
            let address = now.frame(binding.base as usize, binding.is_of_object.into());
            Some(Place { variable: binding.variable, frame: binding.frame, address })
        } else {
            let depth = |routine| self.layout.frame(routine).depth;
            let links = depth(self.activations.last()?.routine) - depth(self.tree[written].owner);
            let address = now.frame(now.base, links);
            Some(Place { variable: written, frame: now.number(address, FRAME_ID), address })
        }
        // ANCHOR_END: find
    }

    /// Why what was found cannot stand where the checker saw `written`, if it cannot.
    fn misfit(
        &self,
        written: VariableId,
        found: Option<Place>,
        assigning: bool,
        span: Span,
    ) -> Option<Failure> {
        let (name, needed) = (&*self.tree[written].name.text, self.tree[written].ty);
        let Some(found) = found.map(|place| &self.tree[place.variable]) else {
            let message = message!(blaise_no_live_binding, name);
            return Some(Failure::new(ErrorKind::Unbound, span, message));
        };
        let owner = &*self.tree[found.owner].name.text;
        let message = if found.ty != needed {
            let [needed, found] = [needed, found.ty].map(|ty| self.tree.types.show(ty));
            message!(blaise_latest_has_other_type, name, owner, found, needed)
        } else if assigning && !found.role.is_assignable() {
            message!(blaise_latest_is_fixed, name, owner)
        } else {
            return None;
        };
        Some(Failure::new(ErrorKind::Type, span, message))
    }

    fn enter(&mut self, id: RoutineId, now: &mut Moment) -> Result<(), Outcome> {
        let (tree, outer_bindings) = (self.tree, self.bindings.len());
        let span = now.call.unwrap_or(tree[id].name.span);
        let mut parent = self.activations.last().map(|caller| caller.frame);
        let mut object = None;
        match tree[id].parent {
            Some(_) if !self.scope.extends_caller() => {
                parent = Some(now.number(now.frame(now.base, 1), FRAME_ID));
            }
            // A method sees its caller's names, then its object's, then its own.
            Some(class) if tree[class].kind == RoutineKind::Class => {
                let frame = self.new_frame(class, parent, span)?;
                for variable in layout::variables(tree, class) {
                    self.bind(variable, frame, true, now)?;
                }
                (parent, object) = (Some(frame), Some(frame));
            }
            _ => {}
        }
        let frame = self.new_frame(id, parent, span)?;
        let address = now.frame(now.base, 0);
        now.heap.words[address + FRAME_ID as usize] = Value(frame.into());
        now.heap.words[address + FIRST_CELL as usize] = Value(self.cells.into());
        self.cells = self.cells.wrapping_add(self.layout.frame(id).slots - FIRST_NAMED);
        self.activations.push(Activation { routine: id, frame, object, outer_bindings });
        Ok(())
    }

    fn new_frame(
        &mut self,
        routine: RoutineId,
        parent: Option<FrameId>,
        span: Span,
    ) -> Result<FrameId, Outcome> {
        let (id, routine) = (self.frames, &self.tree[routine]);
        self.frames = self.frames.wrapping_add(1);
        let kind = match routine.kind {
            RoutineKind::Program => FrameKind::Global,
            RoutineKind::Class => FrameKind::Object,
            RoutineKind::Function | RoutineKind::Procedure => FrameKind::Call,
        };
        let frame =
            |_: &Self| Event::Frame { id, parent, kind, label: routine.name.text.clone(), span };
        self.record(Detail::Everything, frame).map(|()| id)
    }

    fn bind(
        &mut self,
        variable: VariableId,
        frame: FrameId,
        is_of_object: bool,
        now: &Moment,
    ) -> Result<(), Outcome> {
        if self.scope.extends_caller() {
            if self.bindings.len() >= LIVE_BINDINGS {
                return Err(Outcome::Limit(Limit::Memory));
            }
            let hidden = self.latest[self.spellings[variable.0]].replace(self.bindings.len());
            let base = now.base as u32;
            self.bindings.push(Binding { variable, frame, base, is_of_object, hidden });
        }
        self.record(Detail::Everything, |watcher| {
            let address = now.frame(now.base, is_of_object.into());
            Event::Bind { frame, slot: watcher.slot(Place { variable, frame, address }, now) }
        })
    }

    fn leave(&mut self) -> Result<(), Outcome> {
        let Some(activation) = self.activations.pop() else { return Ok(()) };
        for binding in self.bindings.drain(activation.outer_bindings..).rev() {
            self.latest[self.spellings[binding.variable.0]] = binding.hidden;
        }
        for frame in [activation.frame].into_iter().chain(activation.object) {
            self.record(Detail::Everything, |_| Event::Leave { frame, dead: false })?;
        }
        Ok(())
    }

    pub(crate) fn output(&mut self, at: Span, text: &str) -> Result<(), Outcome> {
        self.record(Detail::Names, |_| Event::Output { at, text: text.into() })
    }

    fn record_use(
        &mut self,
        assigns: bool,
        place: Option<Place>,
        now: &Moment,
    ) -> Result<(), Outcome> {
        self.record(Detail::Names, |watcher| {
            let (at, from) = (now.span, watcher.activations.last().map_or(0, |last| last.frame));
            let slot =
                |place: Place| Found::Slot { frame: place.frame, slot: watcher.slot(place, now) };
            let found = place.map_or(Found::Nothing, slot);
            if assigns {
                Event::Assign { at, from, found }
            } else {
                Event::Lookup { at, from, found }
            }
        })
    }

    /// Makes an event only if the recording wants it.
    fn record(
        &mut self,
        detail: Detail,
        event: impl FnOnce(&Self) -> Event,
    ) -> Result<(), Outcome> {
        if !self.recording.as_ref().is_some_and(|recording| recording.wants(detail)) {
            return Ok(());
        }
        let event = event(self);
        match &mut self.recording {
            Some(recording) if !recording.is_full() => recording.push(event),
            _ => return Err(Outcome::Limit(Limit::Recording)),
        }
        Ok(())
    }

    fn slot(&self, place: Place, now: &Moment) -> Slot {
        let (variable, offset) = (&self.tree[place.variable], self.offset(place.variable));
        let value = now.heap.words[place.address + offset as usize];
        Slot {
            name: variable.name.text.clone(),
            binder: Some(variable.name.span),
            cell: now.number(place.address, FIRST_CELL).wrapping_add(offset - FIRST_NAMED),
            value: self.showing.value(value, variable.ty, now.heap),
        }
    }

    fn offset(&self, variable: VariableId) -> u32 {
        match self.layout.home(variable) {
            Home::Slot(offset) => offset,
            _ => unreachable!("a name that is looked up has a slot"),
        }
    }
}

impl Moment<'_> {
    /// The address of the frame so many links out from that of the call at `base`.
    fn frame(&self, base: usize, links: u32) -> usize {
        let outer = |frame: usize, _| self.heap.words[frame + LINK as usize].address();
        (0..links).fold(self.stack[base].address(), outer)
    }

    fn number(&self, frame: usize, slot: u32) -> u32 {
        self.heap.words[frame + slot as usize].0 as u32
    }
}
