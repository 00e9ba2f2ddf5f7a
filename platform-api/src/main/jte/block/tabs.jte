@import java.util.List
@import stromvkg.platform.portal.block.Link
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param List<Link.View> model
<ul class="tabs">
  @for(var link : model)<li><a href="${link.href()}" aria-current="${link.current() ? "page" : null}">${link.text()}</a></li>@endfor
</ul>
