@import stromvkg.platform.portal.block.Cell
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param Cell model
!{var badge = model.tone() == null ? null : "badge " + model.tone();}
@if(model.href() != null)<a class="${badge}" href="${model.href()}">${model.text()}</a>@elseif(badge != null)<span class="${badge}">${model.text()}</span>@else${model.text()}@endif
