<#import "/plugin/cmake.ftl" as cmake>
<@cmake.top "plugin" "SC_PATH" "SuperCollider's source or headers" "supercollider-dev" "CXX"/>

option(SUPERNOVA "Also build for the server supernova" ON)

<#noparse>
find_path(SC_HEADERS plugin_interface/SC_PlugIn.h HINTS ${SC_PATH} PATH_SUFFIXES include SuperCollider)
if(NOT SC_HEADERS)
  message(FATAL_ERROR "SuperCollider's headers were not found. Name their folder with -DSC_PATH.")
endif()
</#noparse>

<#assign extensions = "/SuperCollider/Extensions">
<@cmake.prefix "$ENV{LOCALAPPDATA}" + extensions, "Library/Application Support" + extensions, ".local/share" + extensions>
  if(DEFINED ENV{XDG_DATA_HOME})
    set(folder "$ENV{XDG_DATA_HOME}${extensions}")
  endif()
</@cmake.prefix>

<#noparse>
function(add_plugin library name)
  add_library(${library} MODULE ${name}.cpp)
  target_compile_features(${library} PRIVATE cxx_std_17)
  target_include_directories(${library} SYSTEM PRIVATE ${SC_HEADERS}/plugin_interface ${SC_HEADERS}/common)
  set_target_properties(${library} PROPERTIES PREFIX "")
  if(WIN32 OR APPLE)
    set_target_properties(${library} PROPERTIES SUFFIX ".scx")
  endif()
  install(TARGETS ${library} DESTINATION ${name})
endfunction()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  add_plugin(${name} ${name})
  if(SUPERNOVA)
    add_plugin(${name}_supernova ${name})
    target_compile_definitions(${name}_supernova PRIVATE SUPERNOVA)
  endif()
  install(FILES ${name}.sc DESTINATION ${name})
  install(FILES HelpSource/Classes/${name}.schelp DESTINATION ${name}/HelpSource/Classes OPTIONAL)
endforeach()
</#noparse>
