@import stromvkg.platform.portal.block.Section
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param Section.View model
@if(model.folded())
  <details class="card">
    <summary>${visit.headline(model.title())}</summary>
    @if(model.lead() != null)<p class="lead">${model.lead()}</p>@endif
    ${model.content()}
  </details>
@else
  <section class="card">
    ${visit.headline(model.title())}
    @if(model.lead() != null)<p class="lead">${model.lead()}</p>@endif
    ${model.content()}
  </section>
@endif
