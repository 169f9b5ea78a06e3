//! A run's frames as shapes, each with the steps at which it is there.

use std::ops::Range;

use super::layout::{BAR, Layout, Plan, ROW, TALL, layout, slot_middle};
use crate::locale::message;
use crate::render::drawing::{
    Drawing, Face, Group, Look, Point, Rect, Shape, Stroke, Tone, arrow, fit, text_width,
};
use crate::run::FrameKind;
use crate::view::env::{Content, Frame, Holding, Slot, Step, Target, Timeline};

/// The columns of text that a name, a title and a returned value may take.
const NAME: usize = 14;
const TITLE: usize = 20;
const RETURNED: usize = 11;

/// The columns of text that a value may take, with plenty of room and with little.
const CODE: [usize; 2] = [34, 20];

const PADDING: i32 = 8;
const CELL_HEIGHT: i32 = 20;

/// The room for a pointer's dot in its cell.
const DOT: i32 = 14;

/// The steps of a run within `steps`, in a picture about `room` wide.
pub(super) fn draw(run: &Timeline, steps: Range<usize>, room: i32) -> Drawing {
    let frames = run.frames_at(steps.end - 1);
    let attempt = |code| {
        let scene = Scene { run, frames, steps: steps.clone(), code };
        let sizes = frames.iter().map(|frame| scene.size(frame)).collect();
        (layout(&Plan { frames, sizes, pointers: scene.pointers() }, room), scene)
    };
    // Code is cut shorter only where that makes the picture fit, or saves a tall one some height.
    let (layout, scene) = CODE
        .map(attempt)
        .into_iter()
        .min_by_key(|(layout, _)| (layout.width.max(room), layout.height.max(TALL)))
        .expect("there are widths to try");
    let mut groups = Vec::new();
    for at in 0..frames.len() {
        groups.extend(scene.frame(at, &layout));
    }
    for at in 0..frames.len() {
        groups.extend(scene.slots(at, &layout));
    }
    for (&at, link) in &layout.links {
        let follows =
            |step: &Step| step.search.split_last().is_some_and(|(_, passed)| passed.contains(&at));
        groups.push(scene.when(follows, Tone::Amber, arrow(link.clone(), Stroke::Thick)));
    }
    groups.retain(|group| scene.steps.clone().any(|step| group.is_there(step)));
    Drawing { width: layout.width, height: layout.height, groups }
}

struct Scene<'a> {
    run: &'a Timeline,
    frames: &'a [Frame],
    steps: Range<usize>,
    /// The columns of text that a value may take.
    code: usize,
}

impl<'a> Scene<'a> {
    fn size(&self, frame: &'a Frame) -> (i32, i32) {
        let title = text_width(&fit(&frame.title.to_string(), TITLE))
            + returned(frame).map_or(0, |(_, text)| PADDING + text_width(&text));
        let title =
            title.max(frame.died.map_or(0, |_| text_width(&message!(env_popped).to_string())));
        let cells = self.shown(frame).map(|slot| self.cell_width(slot)).max().unwrap_or(0);
        let width = (text_width(&frame.name.to_string()) + PADDING + title)
            .max(self.names_width(frame) + cells);
        let rows = self.shown(frame).count() as i32;
        (width + 2 * PADDING, BAR + (ROW * rows + 6).max(14))
    }

    /// The slots that a frame has by the last step.
    fn shown(&self, frame: &'a Frame) -> impl Iterator<Item = &'a Slot> {
        frame.slots.iter().take_while(|slot| slot.at(self.steps.end - 1).is_some())
    }

    fn periods(&self, slot: &'a Slot) -> impl Iterator<Item = (Range<usize>, &'a Content)> {
        let periods = slot.periods(self.run.steps.len());
        periods.filter(|(period, _)| period.start < self.steps.end && self.steps.start < period.end)
    }

    fn names_width(&self, frame: &'a Frame) -> i32 {
        let widest = self.shown(frame).map(|slot| text_width(&fit(&slot.name, NAME))).max();
        widest.filter(|&width| width > 0).map_or(0, |width| width + PADDING)
    }

    fn cell_width(&self, slot: &'a Slot) -> i32 {
        let width = |content: &Content| {
            text_width(&self.label(content)) + 2 * PADDING + content.target.map_or(0, |_| DOT - 2)
        };
        self.periods(slot).map(|(_, content)| width(content)).max().unwrap_or(0).max(32)
    }

    fn label(&self, content: &Content) -> String {
        match content.holding {
            Holding::Shared => message!(env_cell_shared).to_string(),
            Holding::Data
            | Holding::Function
            | Holding::Delayed
            | Holding::Object
            | Holding::Reference => fit(&content.text.to_string(), self.code),
        }
    }

    fn pointers(&self) -> Vec<(Target, Target)> {
        let mut pointers = Vec::new();
        for (at, frame) in self.frames.iter().enumerate() {
            for (index, slot) in self.shown(frame).enumerate() {
                let targets = self.periods(slot).filter_map(|(_, content)| content.target);
                let targets = targets.filter(|target| target.frame < self.frames.len());
                pointers.extend(targets.map(|to| (Target { frame: at, slot: Some(index) }, to)));
            }
        }
        pointers.sort();
        pointers.dedup();
        pointers
    }

    /// A frame's box and link, with the marks that go under its slots.
    fn frame(&self, at: usize, layout: &Layout) -> Vec<Group> {
        let (frame, rect, end) = (&self.frames[at], layout.boxes[at], self.run.steps.len());
        let (bar, line) = (Rect { height: BAR, ..rect }, rect.y + BAR / 2);
        let death = frame.died.unwrap_or(end);
        let tone = match frame.kind {
            Some(FrameKind::Call) => Tone::Blue,
            Some(FrameKind::Object) => Tone::Green,
            Some(FrameKind::Copy) => Tone::Teal,
            None if frame.made_in.is_some() => Tone::Teal,
            Some(FrameKind::Global | FrameKind::Declaration) | None => Tone::Grey,
        };
        let link =
            |stroke| layout.links.get(&at).map_or(Vec::new(), |link| arrow(link.clone(), stroke));
        let titled = |title: String, face| {
            let beside = rect.x + text_width(&frame.name.to_string()) + 2 * PADDING;
            let name = Shape::Text((rect.x + PADDING, line), frame.name.to_string(), Face::Strong);
            let title = (!title.is_empty()).then_some(Shape::Text((beside, line), title, face));
            [name].into_iter().chain(title)
        };
        let mut alive = vec![Shape::Box(bar, Look::Bar), Shape::Box(rect, Look::Outline)];
        alive.extend(titled(fit(&frame.title.to_string(), TITLE), Face::Muted));
        let dead = [Shape::Box(rect, Look::Dashed)]
            .into_iter()
            .chain(titled(message!(env_popped).to_string(), Face::Strong));
        let span = Some(frame.span).filter(|span| at > 0 && !span.is_empty());
        let mut groups = vec![
            Group::new(Tone::Grey, vec![Shape::Box(rect, Look::Ghost)]).during(0..frame.born),
            Group::new(Tone::Grey, link(Stroke::Thin)).during(frame.born..death),
            Group::new(Tone::Grey, link(Stroke::Dashed)).during(death..end),
            Group::new(tone, alive).during(frame.born..death).pointing_at(span),
            Group::new(Tone::Red, dead.collect()).during(death..end),
            self.when(|step| step.frame == at, Tone::Amber, vec![Shape::Box(rect, Look::Ring)]),
        ];
        if let Some((step, text)) = returned(frame) {
            let start = (rect.right() - PADDING - text_width(&text), line);
            groups.push(
                Group::new(tone, vec![Shape::Text(start, text, Face::Strong)]).during(step..death),
            );
        }
        for slot in 0..self.shown(frame).count() {
            let touched =
                |step: &Step| step.touched.contains(&Target { frame: at, slot: Some(slot) });
            let y = rect.y + slot_middle(slot) - ROW / 2;
            let row = Rect { x: rect.x + 3, y, width: rect.width - 6, height: ROW };
            groups.push(self.when(touched, Tone::Amber, vec![Shape::Box(row, Look::Glow)]));
        }
        groups.retain(|group| !group.shapes.is_empty());
        groups
    }

    fn slots(&self, at: usize, layout: &Layout) -> Vec<Group> {
        let (frame, mut groups) = (&self.frames[at], Vec::new());
        for (index, slot) in self.shown(frame).enumerate() {
            let (from, name) = (Target { frame: at, slot: Some(index) }, fit(&slot.name, NAME));
            let cell = self.cell(from, layout);
            let middle = cell.centre().1;
            for (period, content) in self.periods(slot) {
                let (tone, look, stroke) = style(content.holding);
                let face = if look.is_some() { Face::Plain } else { Face::Muted };
                let mut shapes = Vec::from_iter(look.map(|look| Shape::Box(cell, look)));
                if !name.is_empty() {
                    let start = (cell.x - PADDING - text_width(&name), middle);
                    shapes.push(Shape::Text(start, name.clone(), Face::Plain));
                }
                shapes.push(Shape::Text((cell.x + PADDING, middle), self.label(content), face));
                let pointer = content
                    .target
                    .and_then(|to| Some((to, self.pointer(from, to, layout, stroke)?)));
                let mut later = None;
                match pointer {
                    Some((to, pointer)) if self.frames[to.frame].born > period.start => {
                        later = Some(
                            Group::new(tone, pointer)
                                .during(self.frames[to.frame].born..period.end),
                        );
                    }
                    pointer => shapes.extend(pointer.into_iter().flat_map(|(_, shapes)| shapes)),
                }
                groups.push(Group::new(tone, shapes).during(period).pointing_at(content.span));
                groups.extend(later);
            }
        }
        groups
    }

    fn cell(&self, place: Target, layout: &Layout) -> Rect {
        let (frame, rect, slot) =
            (&self.frames[place.frame], layout.boxes[place.frame], place.slot.unwrap_or(0));
        Rect {
            x: rect.x + PADDING + self.names_width(frame),
            y: rect.y + slot_middle(slot) - CELL_HEIGHT / 2,
            width: self.cell_width(&frame.slots[slot]),
            height: CELL_HEIGHT,
        }
    }

    /// From a dot in one slot's cell to a frame, or on to another slot's cell.
    fn pointer(
        &self,
        from: Target,
        to: Target,
        layout: &Layout,
        stroke: Stroke,
    ) -> Option<Vec<Shape>> {
        let mut points: Vec<Point> = layout.pointers.get(&(from, to))?.clone();
        points[0].0 = self.cell(from, layout).right() - DOT + 3;
        if to.slot.is_some() {
            points.last_mut()?.0 = self.cell(to, layout).right();
        }
        Some([Shape::Dot(points[0])].into_iter().chain(arrow(points, stroke)).collect())
    }

    /// Shapes that are there at the steps that `holds` picks.
    fn when(&self, holds: impl Fn(&Step) -> bool, tone: Tone, shapes: Vec<Shape>) -> Group {
        let steps: Vec<_> =
            self.steps.clone().filter(|&step| holds(&self.run.steps[step])).collect();
        let runs = steps.chunk_by(|a, b| a + 1 == *b).map(|run| run[0]..run[0] + run.len());
        Group { steps: Some(runs.collect()), ..Group::new(tone, shapes) }
    }
}

/// How a cell and its pointer look.
pub(super) fn style(holding: Holding) -> (Tone, Option<Look>, Stroke) {
    match holding {
        Holding::Data => (Tone::Grey, Some(Look::Cell), Stroke::Thin),
        Holding::Function => (Tone::Purple, Some(Look::Pill), Stroke::Thin),
        Holding::Delayed => (Tone::Orange, Some(Look::Dashed), Stroke::Dashed),
        Holding::Object => (Tone::Green, Some(Look::Cell), Stroke::Thin),
        Holding::Reference => (Tone::Teal, Some(Look::Cell), Stroke::Thin),
        Holding::Shared => (Tone::Teal, None, Stroke::Thin),
    }
}

/// What a call returned, unless its frame dies then.
fn returned(frame: &Frame) -> Option<(usize, String)> {
    let (step, value) = frame.returned.as_ref().filter(|_| frame.died.is_none())?;
    Some((*step, format!("→ {}", fit(&value.to_string(), RETURNED))))
}
