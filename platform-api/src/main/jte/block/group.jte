@import stromvkg.platform.portal.block.Group
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param Group.View model
<div class="${model.style()}">
  @for(var part : model.parts())
    @if(model.style().equals("actions"))${part}@else<div>${part}</div>@endif
  @endfor
</div>
