@import stromvkg.platform.portal.block.ProgressBar
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param ProgressBar model
!{var id = "progress-" + model.key().replaceAll("\\W", "-");}
<div id="${id}" class="note info" data-progress hx-get="${visit.address()}" hx-trigger="every 2s" hx-select="#${id}" hx-swap="outerHTML">
  <label>${visit.text(model.key(), model.done(), model.total())}
    @if(model.total() > 0)<progress value="${model.done()}" max="${model.total()}"></progress>@else<progress></progress>@endif
  </label>
</div>
