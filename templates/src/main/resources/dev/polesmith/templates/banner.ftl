<#-- Plain text for the top of each filter's headers, such as a copyright line. It may use ${name} and ${spec}. -->
