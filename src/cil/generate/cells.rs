//! The class of calci's cells. One serves contents of every type, so it holds an `object`.

use super::builder::{Builder, Cells, constructor};
use crate::cil::assembly::{Class, Dispatch, Field, Line, Method, Variable};
use crate::cil::instruction::{MethodRef, Op, Slot};
use crate::cil::types::Type;
use crate::locale::message;

impl Builder<'_> {
    /// Adds the class when it is first needed.
    pub(super) fn cells(&mut self) -> Cells {
        if let Some(cells) = &self.cells {
            return cells.clone();
        }
        let mut class = Class::new(self.class_names.fresh("Cell"), Type::Object);
        class.comment = Some(message!(cil_cell_class).into());
        class.fields.push(Field::new("contents".into(), Type::Object));
        let parameters = vec![Variable { name: Some("contents".into()), ty: Type::Object }];
        let make =
            Method { parameters: parameters.clone(), ..constructor(&class, Some(Type::Object)) };
        let mut set = Method::new("Set", Dispatch::Instance, Type::Object, parameters);
        let [this, contents] = [0, 1].map(|position| Op::Ldarg(Slot::Number(position)));
        let store = Op::Stfld(class.field(0).into());
        set.body = [this, contents.clone(), store, contents, Op::Ret].map(Line::from).into();
        let cells = Cells {
            class: class.ty(),
            make: Op::Newobj(MethodRef::constructor(class.ty(), vec![Type::Object]).into()),
            read: Op::Ldfld(class.field(0).into()),
            write: Op::Call(set.reference(class.ty()).into()),
        };
        class.methods.extend([make, set]);
        self.add_class(class);
        self.cells.insert(cells).clone()
    }
}
