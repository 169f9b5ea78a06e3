//! Reads the shapes back out of rendered SVG, and checks how they lie.

use unicode_width::UnicodeWidthStr;

type Point = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub from: Point,
    pub to: Point,
}

/// A shape, with the steps at which it shows.
#[derive(Debug)]
pub struct Timed<T> {
    pub shape: T,
    steps: Vec<(usize, usize)>,
}

#[derive(Default)]
pub struct Picture {
    pub width: f64,
    pub height: f64,
    pub texts: Vec<Timed<(String, Area)>>,
    pub frames: Vec<Area>,
    pub cells: Vec<Timed<Area>>,
    /// Each with the class of its group.
    pub lines: Vec<Timed<(String, Vec<Point>)>>,
}

/// The pictures in a figure, without the samples of its legend.
pub fn pictures(html: &str) -> Vec<Picture> {
    let each = html.split("<svg").skip(1).map(|rest| read(rest.split("</svg>").next().unwrap()));
    each.filter(|picture| !picture.texts.is_empty()).collect()
}

fn read(svg: &str) -> Picture {
    let mut picture = Picture::default();
    // The steps and the tone of the group that is open.
    let mut group = None;
    for element in svg.split('<') {
        let (tag, content) = element.split_once('>').unwrap();
        let get = |name: &str| tag.split(&format!(" {name}=\"")).nth(1)?.split('"').next();
        let number = |name: &str| get(name).unwrap().parse::<f64>().unwrap();
        let class = |prefix| get("class")?.split(' ').find(|name| name.starts_with(prefix));
        let range = |range: &str| {
            let (from, to) = range.split_once('-').unwrap_or((range, range));
            (from.parse().unwrap(), to.parse().unwrap())
        };
        let own: Vec<(usize, usize)> =
            get("data-at").unwrap_or("0-9999").split(' ').map(range).collect();
        let (steps, tone) = group.clone().unwrap_or((own, class("in-").unwrap_or("")));
        match tag.split(' ').next().unwrap() {
            "" => (picture.width, picture.height) = (number("width"), number("height")),
            "g" => group = Some((steps, tone)),
            "/g" => group = None,
            "text" => {
                let entities = [
                    ("&lt;", "<"),
                    ("&gt;", ">"),
                    ("&quot;", "\""),
                    ("&#123;", "{"),
                    ("&amp;", "&"),
                ];
                let text =
                    entities.iter().fold(content.to_owned(), |text, (a, b)| text.replace(a, b));
                let (x, y) = (number("x"), number("y"));
                let area =
                    Area { from: (x, y - 10.0), to: (x + 7.82 * text.width() as f64, y + 3.0) };
                picture.texts.push(Timed { shape: (text, area), steps: steps.clone() });
            }
            "rect" => {
                let (x, y) = (number("x"), number("y"));
                let area = Area { from: (x, y), to: (x + number("width"), y + number("height")) };
                match class("as-") {
                    Some("as-outline") => picture.frames.push(area),
                    Some("as-cell") => {
                        picture.cells.push(Timed { shape: area, steps: steps.clone() })
                    }
                    _ => {}
                }
            }
            "path" if class("as-") != Some("as-bar") => {
                for line in get("d").unwrap().split('M').skip(1) {
                    let numbers = line.split(['L', 'Q', ' ']).map(|n| n.parse().unwrap());
                    let points =
                        numbers.collect::<Vec<f64>>().chunks(2).map(|p| (p[0], p[1])).collect();
                    picture
                        .lines
                        .push(Timed { shape: (tone.into(), points), steps: steps.clone() });
                }
            }
            _ => {}
        }
    }
    picture
}

impl Picture {
    /// Nothing overlaps or leaves the picture, and no line runs through a text.
    pub fn check(&self) -> Result<(), String> {
        let whole = Area { from: (0.0, 0.0), to: (self.width, self.height) };
        for (at, text) in self.texts.iter().enumerate() {
            let (words, area) = &text.shape;
            if !whole.holds(area.from) || !whole.holds(area.to) {
                return Err(format!("`{words}` leaves the picture"));
            }
            if let Some(other) =
                self.texts[..at].iter().find(|o| o.shape.1.meets(*area) && o.with(text))
            {
                return Err(format!("`{words}` overlaps `{}`", other.shape.0));
            }
            let crosses = |line: &Timed<(String, Vec<Point>)>| {
                area.is_crossed_by(&line.shape.1) && line.with(text)
            };
            if self.lines.iter().any(crosses) {
                return Err(format!("a line runs through `{words}` at {:?}", area.from));
            }
        }
        for (at, frame) in self.frames.iter().enumerate() {
            if self.frames[..at].iter().any(|other| other.meets(*frame)) {
                return Err(format!("two frames overlap at {:?}", frame.from));
            }
        }
        for (at, cell) in self.cells.iter().enumerate() {
            if self.cells[..at]
                .iter()
                .any(|other| other.shape.meets(cell.shape) && other.with(cell))
            {
                return Err(format!("two boxes overlap at {:?}", cell.shape.from));
            }
        }
        match self.lines.iter().flat_map(|line| &line.shape.1).find(|point| !whole.holds(**point)) {
            Some(point) => Err(format!("a line leaves the picture at {point:?}")),
            None => Ok(()),
        }
    }

    /// No text crosses the edge of a frame.
    pub fn check_frames(&self) -> Result<(), String> {
        for (words, area) in self.texts.iter().map(|text| &text.shape) {
            let is_cut_by = |frame: &Area| {
                frame.meets(*area) && !(frame.holds(area.from) && frame.holds(area.to))
            };
            if self.frames.iter().any(is_cut_by) {
                return Err(format!("`{words}` leaves its frame"));
            }
        }
        Ok(())
    }

    /// An arrow enters no frame but those at its ends, and merges only with one to the same frame.
    pub fn check_arrows(&self) -> Result<(), String> {
        for (at, line) in self.lines.iter().enumerate() {
            let (points, ends) = (&line.shape.1, self.ends(&line.shape.1));
            let mut frames = self.frames.iter().enumerate();
            if frames.any(|(at, frame)| !ends.contains(&Some(at)) && frame.is_crossed_by(points)) {
                return Err(format!("the arrow from {:?} crosses a frame", points[0]));
            }
            for other in &self.lines[..at] {
                if run_together(points, &other.shape.1)
                    && other.with(line)
                    && self.ends(&other.shape.1)[1] != ends[1]
                {
                    return Err(format!("the arrow from {:?} merges with a stranger", points[0]));
                }
            }
        }
        Ok(())
    }

    /// The frames that the arrows of a class join at a step.
    pub fn arrows(&self, class: &str, step: usize) -> Vec<(usize, usize)> {
        let lines = self.lines.iter().filter(|line| line.shape.0 == class && line.shows_at(step));
        lines.map(|line| self.ends(&line.shape.1).map(Option::unwrap).into()).collect()
    }

    /// A line stops just short of what it points at, inside its head.
    fn ends(&self, points: &[Point]) -> [Option<usize>; 2] {
        [points[0], points[points.len() - 1]].map(|(x, y)| {
            let near = Area { from: (x - 6.0, y - 6.0), to: (x + 6.0, y + 6.0) };
            self.frames.iter().position(|frame| frame.meets(near))
        })
    }
}

fn run_together(ours: &[Point], theirs: &[Point]) -> bool {
    let shared =
        |a: f64, b: f64, c: f64, d: f64| a.max(b).min(c.max(d)) - a.min(b).max(c.min(d)) > 1.0;
    ours.array_windows().any(|[a, b]| {
        theirs.array_windows().any(|[c, d]| {
            ([b.0, c.0, d.0] == [a.0; 3] && shared(a.1, b.1, c.1, d.1))
                || ([b.1, c.1, d.1] == [a.1; 3] && shared(a.0, b.0, c.0, d.0))
        })
    })
}

impl<T> Timed<T> {
    pub fn shows_at(&self, step: usize) -> bool {
        self.steps.iter().any(|&(from, to)| (from..=to).contains(&step))
    }

    fn with<U>(&self, other: &Timed<U>) -> bool {
        self.steps.iter().any(|a| other.steps.iter().any(|b| a.0 <= b.1 && b.0 <= a.1))
    }
}

impl Area {
    pub fn meets(self, other: Area) -> bool {
        self.from.0 < other.to.0
            && other.from.0 < self.to.0
            && self.from.1 < other.to.1
            && other.from.1 < self.to.1
    }

    fn holds(self, (x, y): Point) -> bool {
        (self.from.0..=self.to.0).contains(&x) && (self.from.1..=self.to.1).contains(&y)
    }

    /// A slanting line counts with the whole box around it, which is stricter.
    fn is_crossed_by(self, points: &[Point]) -> bool {
        points.array_windows().any(|[a, b]| {
            self.meets(Area {
                from: (a.0.min(b.0), a.1.min(b.1)),
                to: (a.0.max(b.0), a.1.max(b.1)),
            })
        })
    }
}
