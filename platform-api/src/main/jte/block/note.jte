@import stromvkg.platform.portal.block.Note
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param Note.View model
@if(model.style().equals("code"))<pre>${model.text()}</pre>@else<p class="${model.style()}">${model.text()}</p>@endif
