<#-- Plain text for the top of every file's header, such as a copyright line. It may use ${name} and ${spec}. -->
