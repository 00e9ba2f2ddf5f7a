@import stromvkg.platform.portal.block.FormView
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param FormView.Preview model
<div class="outcome" tabindex="-1" data-preview>
  <p class="note info">${visit.text("form.preview")}</p>
  ${model.effect()}
  <form id="${model.id()}" class="form" method="post" action="${visit.address()}" data-form="${model.name()}" novalidate>
    <input type="hidden" name="_csrf" value="${visit.csrfToken()}">
    <input type="hidden" name="_form" value="${model.id()}">
    <input type="hidden" name="_key" value="${model.key()}">
    @for(var field : model.hidden().entrySet())
      @for(var value : field.getValue())<input type="hidden" name="${field.getKey()}" value="${value}">@endfor
    @endfor
    <div class="submit">
      <button class="button">${visit.text("form.confirm", model.label())}</button>
      <a class="button secondary" href="${visit.address()}">${visit.text("form.discard")}</a>
      <progress hidden aria-label="${visit.text("form.working")}"></progress>
    </div>
  </form>
</div>
