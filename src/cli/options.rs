//! A block's options as flags, made from the same table that fences are read with.

use std::marker::PhantomData;

use clap::{Arg, ArgAction, ArgMatches, Command};

use crate::view::settings::{Settings, Spec};

/// Says which options a command takes.
pub(super) trait Choice {
    fn specs() -> Vec<Spec>;
}

/// Flatten this into a command's arguments.
pub(super) struct Options<C>(pub(super) Settings, PhantomData<C>);

impl<C: Choice> clap::Args for Options<C> {
    fn augment_args(command: Command) -> Command {
        command.args(C::specs().into_iter().map(|spec| {
            let arg = Arg::new(spec.name).long(spec.name).help(spec.help);
            match spec.value {
                Some(form) => {
                    arg.value_name(form).allow_hyphen_values(true).action(ArgAction::Append)
                }
                None => arg.action(ArgAction::SetTrue),
            }
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<C: Choice> clap::FromArgMatches for Options<C> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut settings = Settings::default();
        for Spec { name, value, .. } in C::specs() {
            if value.is_none() {
                if matches.get_flag(name) {
                    settings.set(name, true);
                }
            } else if let Some(values) = matches.get_many::<String>(name) {
                let mut values: Vec<_> = values.map(String::as_str).collect();
                // Repeating a list's flag adds to it; for any other, the last one counts.
                if !value.is_some_and(|form| form.ends_with('…')) {
                    values.drain(..values.len() - 1);
                }
                settings.set(name, values.join(","));
            }
        }
        Ok(Options(settings, PhantomData))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|options| *self = options)
    }
}
