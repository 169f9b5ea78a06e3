//! One chapter: each of our blocks is replaced, and every other byte stays.

use std::cell::LazyCell;
use std::ops::Range;
use std::path::Path;

use mdbook_preprocessor::PreprocessorContext;
use mdbook_preprocessor::book::Chapter;

use super::config::Config;
use super::markdown::{self, Fence, What};
use super::origin::Origins;
use super::{exercises, playground, progress};
use crate::exercise::present::Placed;
use crate::render::block::Block;
use crate::source::{Diagnostic, Fault, Span, words};

pub struct Page<'a> {
    pub context: &'a PreprocessorContext,
    pub config: &'a Config,
    pub chapter: &'a Chapter,
    /// Its place in the book. print.html holds all chapters, so ids must differ between them.
    pub number: usize,
    /// The exercises of the whole book, if they are known yet.
    pub progress: &'a [progress::Entry],
}

#[derive(Default)]
pub struct Rendered {
    pub content: String,
    pub faults: Vec<String>,
    pub exercises: Vec<progress::Entry>,
    /// Whether it must be rendered again once all exercises are known.
    pub shows_progress: bool,
}

/// What is wrong with a block.
enum Trouble {
    /// With spans in the chapter.
    Here(Vec<Diagnostic>),
    /// In another file, and already described.
    Elsewhere(String),
}

impl Page<'_> {
    pub fn render(&self) -> Rendered {
        let text = &*markdown::without_marks(&self.chapter.content);
        let origins = LazyCell::new(|| Origins::trace(self.context, self.chapter, text));
        let (mut done, mut copied) = (Rendered::default(), 0);
        for (index, found) in markdown::find(text, &self.context.config).into_iter().enumerate() {
            let id = format!("sem-{}-{index}", self.number);
            let written = match found.what {
                What::Fence(fence) => self.block(&fence, text, &found.range, &id),
                What::Directive { name: "exercise", argument } => {
                    self.exercise(argument, &found.range, &id, &mut done.exercises)
                }
                What::Directive { name: "progress", .. } => {
                    done.shows_progress = true;
                    Ok(if self.is_html() {
                        progress::html(self.progress, self.path(), &id)
                    } else {
                        progress::text(self.progress)
                    })
                }
                What::Directive { .. } => {
                    Ok(if self.is_html() { playground::html(&id) } else { playground::TEXT.into() })
                }
            };
            match written {
                Ok(written) => {
                    done.content.push_str(&text[copied..found.range.start]);
                    done.content.push_str(&match self.is_html() {
                        true if self.config.editable => markdown::html_block(&written),
                        true => markdown::html_block(&format!(
                            r#"<div class="sem-fixed">{written}</div>"#
                        )),
                        false => markdown::text_block(&written, text, &found.range),
                    });
                    copied = found.range.end;
                }
                Err(Trouble::Here(faults)) => {
                    done.faults.extend(faults.into_iter().map(|fault| origins.render(fault)))
                }
                Err(Trouble::Elsewhere(fault)) => done.faults.push(fault),
            }
        }
        done.content.push_str(&text[copied..]);
        done
    }

    fn is_html(&self) -> bool {
        self.context.renderer == "html"
    }

    fn path(&self) -> &Path {
        self.chapter.path.as_deref().unwrap_or(Path::new(""))
    }

    fn block(
        &self,
        fence: &Fence,
        text: &str,
        range: &Range<usize>,
        id: &str,
    ) -> Result<String, Trouble> {
        let defaults = self.config.defaults(fence.language);
        let place = |mut fault: Diagnostic| {
            let options = fence.options_start;
            fault.span = Span::from(match fault.fault {
                Fault::Option(_) if fault.span.is_empty() => range.start..options,
                Fault::Option(_) => {
                    options + fault.span.start as usize..options + fault.span.end as usize
                }
                _ => fence.locate(fault.span, text),
            });
            fault.related.iter_mut().for_each(|(span, _)| *span = fence.locate(*span, text).into());
            fault
        };
        match Block::from_fence(fence.language, fence.options, fence.program.clone(), &defaults) {
            Ok(block) => Ok(if self.is_html() { block.html(id) } else { block.text() }),
            Err(faults) => Err(Trouble::Here(faults.0.into_iter().map(place).collect())),
        }
    }

    fn exercise(
        &self,
        name: &str,
        range: &Range<usize>,
        id: &str,
        placed: &mut Vec<progress::Entry>,
    ) -> Result<String, Trouble> {
        let (folder, name) = (&self.config.exercises, name.trim_end_matches(".toml"));
        let refuse = |message: String, hint: String| {
            Trouble::Here(vec![Diagnostic::syntax(range.clone().into(), message).hint(hint)])
        };
        let shown = |path: &Path| path.strip_prefix(&self.context.root).unwrap_or(path).to_owned();
        let Some(path) = exercises::path_of(folder, name).filter(|path| path.is_file()) else {
            let names: Vec<_> = exercises::find_all(folder)
                .iter()
                .map(|path| exercises::name_of(folder, path))
                .collect();
            let hint = words::closest(name, names.iter().map(String::as_str))
                .map(|near| format!("did you mean `{near}`?"));
            let hint = hint.unwrap_or(format!(
                "name a file under {}, without `.toml`",
                shown(folder).display()
            ));
            return Err(refuse(format!("there is no exercise `{name}`"), hint));
        };
        let published = self.context.root.join(&self.context.config.book.src).canonicalize();
        if published.is_ok_and(|published| {
            path.canonicalize().is_ok_and(|path| path.starts_with(published))
        }) {
            let message = "this exercise is in the book's source folder, where mdBook would publish it with its answer";
            return Err(refuse(
                message.into(),
                "keep exercises outside the folder that `src` names".into(),
            ));
        }
        let exercise = &exercises::load(&path, &shown(&path)).map_err(Trouble::Elsewhere)?;
        let marking = &exercises::mark_saved(exercise, &path);
        let section = self.chapter.number.as_ref().map_or(String::new(), ToString::to_string);
        let number = &format!("{section}{}", placed.len() + 1);
        placed.push(progress::Entry {
            chapter: format!("{section} {}", self.chapter.name).trim().to_owned(),
            link: format!("{}#{id}", self.path().to_string_lossy().replace('\\', "/")),
            name: name.to_owned(),
            label: format!("{number} {}", exercise.spec.title.as_deref().unwrap_or(name)),
            verdict: marking.verdict,
        });
        let placed =
            Placed { exercise, name, number, marking, with_solution: self.config.solutions };
        Ok(if self.is_html() { placed.html(id) } else { placed.text() })
    }
}
