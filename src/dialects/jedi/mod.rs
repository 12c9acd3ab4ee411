pub fn lower(_: xtc_ir::FileId, _: &mut crate::context::Context<'_>) -> Option<xtc_ir::Program> {
    None
}
pub fn parse(_: xtc_ir::FileId, _: &mut crate::context::Context<'_>) {}
