@import stromvkg.platform.portal.block.Findings
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param Findings.View model
<div class="note findings ${model.tone()}" tabindex="-1" data-refused="${model.tone().equals("bad")}">
  @if(model.title() != null)<p><strong>${model.title()}</strong></p>@endif
  <ul>
    @for(var line : model.lines())
      <li>
        @if(line.anchor() != null)<a href="#${line.anchor()}">${line.place()}</a>:@elseif(line.place() != null)<strong>${line.place()}</strong>:@endif
        @template.block.finding(line)
      </li>
    @endfor
  </ul>
</div>
