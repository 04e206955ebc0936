<#import "/plugin/cmake.ftl" as cmake>
<@cmake.top "opcode" "CSOUND_PATH" "the folder that holds csdl.h" "libcsound64-dev" "C"/>

<#noparse>
find_path(CSOUND_HEADERS csdl.h
  HINTS ${CSOUND_PATH}
  PATHS /Library/Frameworks/CsoundLib64.framework/Headers "$ENV{ProgramFiles}/Csound6_x64/include"
  PATH_SUFFIXES csound include/csound)
if(NOT CSOUND_HEADERS)
  message(FATAL_ERROR "Csound's headers were not found. Name their folder with -DCSOUND_PATH.")
endif()
file(STRINGS ${CSOUND_HEADERS}/version.h version REGEX "define CS_VERSION")
string(REGEX MATCH "[0-9]+" version "${version}")
</#noparse>

<#assign plugins = r"csound/${version}.0/plugins64">
<@cmake.prefix "$ENV{LOCALAPPDATA}/" + plugins, "Library/" + plugins, ".local/lib/" + plugins>
  if(DEFINED ENV{CS_USER_PLUGINDIR})
    file(TO_CMAKE_PATH "$ENV{CS_USER_PLUGINDIR}" folder)
  endif()
</@cmake.prefix>

<#noparse>
file(GLOB sources CONFIGURE_DEPENDS *.c)
foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  add_library(${name} MODULE ${source})
  target_compile_features(${name} PRIVATE c_std_99)
  target_include_directories(${name} SYSTEM PRIVATE ${CSOUND_HEADERS})
  set_target_properties(${name} PROPERTIES PREFIX "")
  if(APPLE)
    set_target_properties(${name} PROPERTIES SUFFIX ".dylib")
  elseif(UNIX)
    target_link_libraries(${name} PRIVATE m)
  endif()
  install(TARGETS ${name} DESTINATION .)
endforeach()
</#noparse>
