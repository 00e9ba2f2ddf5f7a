@import stromvkg.platform.portal.block.Link
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param Link.View model
<a class="${model.style()}" href="${model.href()}">${model.text()}</a>
