@import stromvkg.platform.portal.block.FormView
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param FormView.Check model
${model.preview()}
${model.summary()}
@for(var input : model.inputs())
  @template.block.errors(input, true)
@endfor
