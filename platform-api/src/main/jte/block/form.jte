@import stromvkg.platform.portal.block.FormView
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param FormView model
!{var form = @`
  <form id="${model.id()}" class="${model.query() ? "form query" : model.groups().isEmpty() && !model.folded() ? "lone" : "form"}" method="${model.query() ? "get" : "post"}"
        action="${model.query() ? visit.request().getRequestURI() : visit.address()}" enctype="${model.multipart() ? "multipart/form-data" : null}" data-form="${model.name()}" novalidate>
    @if(!model.query())
      <input type="hidden" name="_csrf" value="${visit.csrfToken()}">
      <input type="hidden" name="_form" value="${model.id()}">
      <input type="hidden" name="_key" value="${model.key()}">
    @endif
    @for(var kept : model.hidden().entrySet())<input type="hidden" name="${kept.getKey()}" value="${kept.getValue()}">@endfor
    ${model.summary()}
    @if(model.confirmation() != null)<p class="text">${model.confirmation()}</p>@endif
    @for(var group : model.groups())
      !{var inputs = @`<div class="fields">@for(var input : group.inputs())@template.block.input(visit, input)@endfor</div>`;}
      @if(group.legend() == null)
        ${inputs}
      @else
        <fieldset class="group"><legend>${group.legend()}</legend>@if(group.hint() != null)<p class="hint">${group.hint()}</p>@endif${inputs}</fieldset>
      @endif
    @endfor
    @if(model.checked())
      <div class="check" aria-live="polite" hx-post="${visit.address()}" hx-trigger="input from:closest form delay:400ms${model.open() ? "" : ", load"}" hx-sync="this:replace"></div>
    @endif
    <div class="submit">
      <button class="${model.style()}">${model.label()}</button>
      @if(!model.query())<progress hidden aria-label="${visit.text("form.working")}"></progress>@endif
    </div>
  </form>
`;}
@if(model.folded())
  <details class="folded" open="${model.open()}"><summary class="button secondary">${model.label()} …</summary>${form}</details>
@else
  ${form}
@endif
@if(!model.outcome().isEmptyContent())<div class="outcome" tabindex="-1">${model.outcome()}</div>@endif
