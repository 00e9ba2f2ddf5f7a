@import java.util.List
@import stromvkg.platform.portal.block.Link
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param List<Link.View> model
<ol class="tabs steps">
  @for(var link : model)<li><a href="${link.href()}" aria-current="${link.current() ? "step" : null}">${link.text()}</a></li>@endfor
</ol>
