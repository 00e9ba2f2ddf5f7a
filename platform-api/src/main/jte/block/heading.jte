@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param String model
@if(visit.headingLevel() == 2)<h2>${model}</h2>@elseif(visit.headingLevel() == 3)<h3>${model}</h3>@else<h4>${model}</h4>@endif
