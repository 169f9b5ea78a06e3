//! One chapter: each of our blocks is replaced, and every other byte stays.

use std::path::Path;

use mdbook_preprocessor::book::Chapter;

use super::config::{BookToml, Config};
use super::markdown::{self, Directive, Fence, Found, What};
use super::origin::Origins;
use super::{exercises, includes, playground, progress};
use crate::exercise::present::{self, Placed};
use crate::files::Report;
use crate::locale::{Message, closest, message};
use crate::render::block::Block;
use crate::render::html::{escape, one_line};
use crate::source::{Diagnostic, Fault, Language, Span};

/// What all the chapters of a build share.
pub(super) struct Surroundings<'a> {
    pub(super) root: &'a Path,
    pub(super) toml: &'a BookToml,
    pub(super) config: &'a Config,
    pub(super) is_html: bool,
    /// Whether an include that fails outside our blocks is a fault too.
    pub(super) is_strict: bool,
}

pub(super) struct Page<'a> {
    pub(super) book: &'a Surroundings<'a>,
    pub(super) chapter: &'a Chapter,
    /// Its place in the book. print.html holds all chapters, so ids must differ between them.
    pub(super) number: usize,
    /// The exercises of the whole book, if they are known yet.
    pub(super) progress: &'a [progress::Entry],
}

#[derive(Default)]
pub(super) struct Rendered {
    pub(super) content: String,
    pub(super) faults: Report,
    pub(super) warnings: Vec<Message>,
    pub(super) exercises: Vec<progress::Entry>,
    /// Whether it must be rendered again once all exercises are known.
    pub(super) shows_progress: bool,
    /// The defined languages whose files it holds.
    defined: Vec<Language>,
    /// The languages of its exercises, whose files those hold.
    exercised: Vec<Language>,
    /// Each rule that an exercise asks for, with its language and the exercise's name.
    asked: Vec<(String, Language, String)>,
}

impl Rendered {
    /// A `define` exercise hides its rules, and something else in the page may not.
    fn warn_of_shown_rules(&mut self) {
        for (rule, language, exercise) in &self.asked {
            let mut held =
                self.defined.iter().chain(&self.exercised).filter_map(|it| it.definition());
            if language.definition().is_some_and(|own| held.any(|it| it.has_rule_of(own, rule))) {
                self.warnings.push(message!(define_rule_in_page, rule, exercise));
            }
        }
    }
}

/// A block or a directive in its chapter.
struct Site<'a> {
    origins: &'a Origins,
    span: Span,
    id: String,
}

impl Site<'_> {
    fn refuse(&self, message: Message, hint: Message) -> Report {
        self.origins.report(Diagnostic::syntax(self.span, message).hint(hint))
    }
}

impl Page<'_> {
    pub(super) fn render(&self) -> Rendered {
        let languages = &self.book.config.languages;
        let origins = &Origins::trace(self.book.root, self.book.toml, languages, self.chapter);
        let text = &*origins.text;
        let faults = origins.failed_includes(self.book.is_strict);
        let (mut done, mut copied) = (Rendered { faults, ..Rendered::default() }, 0);
        let mut all = markdown::find(text, self.book.toml, languages);
        all.retain(|found| !origins.is_escaped(found.range.start));
        let (strays, all): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|found| found.what.is_stray());
        for (index, found) in all.iter().chain(&strays).enumerate() {
            let id = format!("sem-{}-{index}", self.number);
            let site = &Site { origins, span: found.range.clone().into(), id };
            let written = match &found.what {
                What::Fence(fence) => self
                    .block(fence, site)
                    .map(|written| written + &self.definition(fence.language, &mut done)),
                What::Directive(directive) => self.directive(directive, site, &mut done),
                What::StrayDirective => {
                    let place = origins.address(site.span);
                    let directive = &text[found.range.clone()];
                    done.warnings.push(message!(chapter_stray_directive, place, directive));
                    continue;
                }
                What::StrayFence => {
                    let place = origins.address(site.span);
                    done.warnings.push(message!(chapter_stray_fence, place));
                    continue;
                }
            };
            match written {
                Ok(written) => {
                    done.content.push_str(&text[copied..found.range.start]);
                    done.content.push_str(&self.as_markdown(&written, text, found));
                    copied = found.range.end;
                }
                Err(faults) => done.faults.merge(faults),
            }
        }
        done.content.push_str(&text[copied..]);
        done.warn_of_shown_rules();
        done
    }

    fn as_markdown(&self, written: &str, chapter: &str, found: &Found) -> String {
        if !self.book.is_html {
            markdown::text_block(written, chapter, found)
        } else if self.book.config.editable {
            markdown::html_block(written)
        } else {
            markdown::html_block(&format!(r#"<div class="sem-fixed">{written}</div>"#))
        }
    }

    /// The files of a defined language, for the page's engine. A chapter holds each once.
    fn definition(&self, language: Language, done: &mut Rendered) -> String {
        let is_wanted =
            self.book.is_html && self.book.config.editable && !done.defined.contains(&language);
        let Some(definition) = language.definition().filter(|_| is_wanted) else {
            return String::new();
        };
        done.defined.push(language);
        let files = escape(&serde_json::json!(definition.files()).to_string());
        one_line(&format!(
            r#"<div hidden class="sem-definition" data-language="{language}" data-files="{files}"></div>"#
        ))
    }

    fn path(&self) -> &Path {
        self.chapter.path.as_deref().unwrap_or(Path::new(""))
    }

    fn block(&self, fence: &Fence, site: &Site) -> Result<String, Report> {
        check_whole(fence, site)?;
        let defaults = self.book.config.defaults(fence.language);
        match Block::from_fence(fence.language, fence.options, fence.program.clone(), &defaults) {
            Ok(block) => Ok(if self.book.is_html { block.html(&site.id) } else { block.text() }),
            Err(faults) => {
                let mut report = Report::default();
                for fault in faults.0 {
                    report.merge(site.origins.report(in_chapter(fault, fence, site)));
                }
                Err(report)
            }
        }
    }

    fn directive(
        &self,
        directive: &Directive,
        site: &Site,
        done: &mut Rendered,
    ) -> Result<String, Report> {
        done.shows_progress |= matches!(directive, Directive::Progress);
        Ok(match (directive, self.book.is_html) {
            (Directive::Exercise(name), _) => self.exercise(name, site, done)?,
            (Directive::Progress, true) => progress::html(self.progress, self.path(), &site.id),
            (Directive::Progress, false) => progress::text(self.progress),
            (Directive::Playground, true) => playground::html(&site.id),
            (Directive::Playground, false) => playground::text(),
        })
    }

    fn exercise(&self, name: &str, site: &Site, done: &mut Rendered) -> Result<String, Report> {
        let Surroundings { root, toml, config, is_html, .. } = *self.book;
        let (folder, name) = (&config.exercises, name.trim_end_matches(".toml"));
        let shown = |path: &Path| path.strip_prefix(root).unwrap_or(path).to_owned();
        let Some(path) = exercises::path_of(folder, name).filter(|path| path.is_file()) else {
            let paths = exercises::find_all(folder);
            let names: Vec<_> = paths.iter().map(|path| exercises::name_of(folder, path)).collect();
            let hint = match closest(name, names.iter().map(String::as_str)) {
                Some(choice) => message!(did_you_mean, choice),
                None => message!(chapter_no_exercise_hint, folder = &*shown(folder)),
            };
            return Err(site.refuse(message!(chapter_no_exercise, name), hint));
        };
        if let (Ok(path), Ok(published)) =
            (path.canonicalize(), root.join(&toml.book.src).canonicalize())
            && path.starts_with(published)
        {
            let hint = message!(chapter_exercise_published_hint);
            return Err(site.refuse(message!(chapter_exercise_published), hint));
        }
        let exercise = &exercises::load(&path, &shown(&path))?;
        for message in exercise.warnings() {
            done.warnings.push(message!(exercise_warning, path = &*shown(&path), message));
        }
        if is_html && let Ok(whole) = exercise.spec.whole_language() {
            done.exercised.push(exercise.language);
            let rules = exercise.spec.missing.iter();
            done.asked.extend(rules.map(|rule| (rule.clone(), whole, name.to_owned())));
        }
        let placed = &mut done.exercises;
        let marking = &exercises::mark_saved(exercise, &path);
        let section = self.chapter.number.as_ref().map_or(String::new(), ToString::to_string);
        let number = &format!("{section}{}", placed.len() + 1);
        placed.push(progress::Entry {
            chapter: format!("{section} {}", self.chapter.name).trim().to_owned(),
            path: self.path().to_owned(),
            id: site.id.clone(),
            name: name.to_owned(),
            label: format!("{number} {}", exercise.spec.title.as_deref().unwrap_or(name)),
            verdict: marking.verdict,
            question: present::public_json(exercise),
        });
        let placed = Placed {
            exercise,
            name,
            number,
            marking,
            with_solution: config.solutions,
            may_reveal: config.reveal,
        };
        Ok(if is_html { placed.html(&site.id) } else { placed.text() })
    }
}

/// Refuses a block that does not hold all of its program, whose result would be false.
fn check_whole(fence: &Fence, site: &Site) -> Result<(), Report> {
    let Site { origins, span, .. } = *site;
    if origins.has_failed_include(span) {
        // It is reported with the chapter's other includes.
        return Err(Report::default());
    }
    for range in includes::find(origins.text.get(span.range()).unwrap_or("")) {
        let start = span.start as usize;
        let span = Span::from(start + range.start..start + range.end);
        if origins.has_failed_include(span) {
            return Err(Report::default());
        }
        if !origins.is_escaped(span.start as usize) {
            let fault = Diagnostic::syntax(span, message!(include_not_expanded));
            return Err(origins.report(fault.hint(message!(include_not_expanded_hint))));
        }
    }
    let rest = &origins.text[span.end as usize..];
    let next = origins.text.len() - rest.trim_start().len();
    if !fence.is_closed
        && !rest.trim().is_empty()
        && (markdown::next_fence_closes(rest)
            || origins.is_included(fence.options_start)
            || origins.is_included(next))
    {
        let opening = Span { start: span.start, end: fence.options_start as u32 };
        let fault = Diagnostic::syntax(opening, message!(chapter_fence_cut));
        return Err(origins.report(fault.hint(message!(chapter_fence_cut_hint))));
    }
    Ok(())
}

/// A block's fault, with its spans moved from the program or the options to the chapter.
fn in_chapter(mut fault: Diagnostic, fence: &Fence, site: &Site) -> Diagnostic {
    let (text, options) = (&site.origins.text, fence.options_start as u32);
    fault.span = match fault.fault {
        Fault::Option(_) if fault.span.is_empty() => Span { start: site.span.start, end: options },
        Fault::Option(_) => {
            Span { start: options + fault.span.start, end: options + fault.span.end }
        }
        Fault::Syntax | Fault::Type | Fault::Limit | Fault::Run => {
            fence.locate(fault.span, text).into()
        }
    };
    for (span, _) in &mut fault.related {
        *span = fence.locate(*span, text).into();
    }
    fault
}
