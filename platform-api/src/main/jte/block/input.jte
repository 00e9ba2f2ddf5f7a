@import stromvkg.platform.portal.block.FormView
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param FormView.Input model
!{var id = model.id(); var kind = model.kind();}
!{var hint = @`@if(model.hint() != null)<p id="${id}-hint" class="hint">${model.hint()}</p>@endif`;}
@if(kind.equals("checkbox"))
  <div class="field wide">
    <label class="choice"><input id="${id}" name="${model.name()}" type="checkbox" value="true" checked="${!model.values().isEmpty()}" aria-describedby="${model.describedBy()}" aria-invalid="${model.invalid()}"> <span>${model.label()}</span></label>
    ${hint}
    @template.block.errors(model)
  </div>
@elseif(kind.equals("choices"))
  <fieldset id="${id}" class="field wide" tabindex="-1" aria-describedby="${model.describedBy()}">
    <legend>${model.label()}</legend>
    @for(var option : model.options().entrySet())
      <label class="choice"><input name="${model.name()}" type="checkbox" value="${option.getKey()}" checked="${model.values().contains(option.getKey())}"> <span>${option.getValue()}</span></label>
    @endfor
    ${hint}
    @template.block.errors(model)
  </fieldset>
@else
  !{var multiline = kind.equals("textarea") || kind.equals("lines");}
  <div class="field ${multiline || kind.equals("file") ? "wide" : ""}">
    <label for="${id}">${model.label()}@if(kind.equals("number") && !model.unit().isEmpty()) <span class="aside">in ${model.unit()}</span>@endif@if(model.optional()) <span class="aside optional">(optional)</span>@endif</label>
    @if(kind.equals("select"))
      <select id="${id}" name="${model.name()}" required="${!model.optional()}" aria-describedby="${model.describedBy()}" aria-invalid="${model.invalid()}">
        @if(model.optional() || model.options().size() != 1)<option value="">${visit.text(model.optional() ? "form.none" : "form.choose")}</option>@endif
        @for(var option : model.options().entrySet())
          <option value="${option.getKey()}" selected="${option.getKey().equals(model.value())}">${option.getValue()}</option>
        @endfor
      </select>
    @elseif(multiline)
      <textarea id="${id}" name="${model.name()}" rows="4" required="${!model.optional()}" aria-describedby="${model.describedBy()}" aria-invalid="${model.invalid()}">${model.value()}</textarea>
    @elseif(kind.equals("file"))
      <input id="${id}" name="${model.name()}" type="file" required="${!model.optional()}" aria-describedby="${model.describedBy()}" aria-invalid="${model.invalid()}"
             data-max-megabytes="${FormView.MAX_UPLOAD_MEGABYTES}" data-too-large="${visit.text("form.too-large", FormView.MAX_UPLOAD_MEGABYTES)}">
    @else
      <input id="${id}" name="${model.name()}" type="${kind.equals("number") ? "text" : kind}" inputmode="${kind.equals("number") ? "decimal" : null}" value="${model.value()}"
             autocomplete="${kind.equals("password") ? model.unit() : kind.equals("number") ? "off" : null}"
             required="${!model.optional()}" aria-describedby="${model.describedBy()}" aria-invalid="${model.invalid()}">
    @endif
    ${hint}
    @template.block.errors(model)
  </div>
@endif
