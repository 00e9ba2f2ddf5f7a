@import stromvkg.platform.portal.block.FormView
@param FormView.Input input
@param boolean replace = false
<div id="${input.id()}-errors" class="errors" hx-swap-oob="${replace ? "true" : null}">@for(var line : input.errors())<p>@template.block.finding(line)</p>@endfor</div>
