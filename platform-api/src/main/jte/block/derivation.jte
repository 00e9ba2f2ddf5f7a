@import java.util.List
@import stromvkg.platform.portal.block.DerivationTree
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param List<DerivationTree.Step> model
<ul class="derivation">
  @for(var step : model)
    !{var head = @`<span class="name"><span lang="${step.english() ? "en" : null}">${step.name()}</span>@if(step.subject() != null) <span class="subject">${step.subject()}</span>@endif</span>
      <span class="section">${step.section()}</span> <span class="value">${step.value()}</span>`;}
    <li>
      @if(step.inputs().isEmpty() && step.formula() == null && step.readings().isEmpty())
        <div class="step">${head}</div>
      @else
        <details open="${step.open()}">
          <summary class="step">${head}</summary>
          @if(step.formula() != null)<p class="formula">${visit.text("derivation.formula")}: <code lang="en">${step.formula()}</code></p>@endif
          @for(var reading : step.readings())<p class="formula">${visit.text("derivation.reading")}: ${reading}</p>@endfor
          @if(!step.inputs().isEmpty())@template.block.derivation(visit, step.inputs())@endif
        </details>
      @endif
    </li>
  @endfor
</ul>
