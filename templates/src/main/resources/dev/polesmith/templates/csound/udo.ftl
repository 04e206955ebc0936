<#include "header.ftl">

<#include "opcode.ftl">
