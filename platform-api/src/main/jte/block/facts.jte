@import stromvkg.platform.portal.block.Facts
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param Facts.View model
<dl class="${model.style()}">
  @for(var fact : model.facts())
    <div class="${fact.value().text().length() > 60 ? "long" : null}"><dt>${fact.label()}</dt><dd>@template.block.cell(visit, fact.value())</dd></div>
  @endfor
</dl>
